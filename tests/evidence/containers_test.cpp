// Inputs that hold descriptors in a fixed layout: $SDS, LDIF, registry exports, icacls saves,
// getfattr, our own JSON, and raw bytes.
#include "support.hpp"

#include <bit>

BOOST_AUTO_TEST_SUITE(containers_test)

const std::string system_hex = "0100008014000000000000000000000000000000010100000000000512000000";
const std::string system_base64 = "AQAAgBQAAAAAAAAAAAAAAAAAAAABAQAAAAAABRIAAAA=";
constexpr std::size_t block = 0x40000;

/// A $SDS stream with these owners, and its mirror.
byte_vector stream_of(std::initializer_list<const char*> descriptors) {
    byte_vector stream;
    std::uint32_t id = 256;
    for (const char* sddl : descriptors) {
        const byte_vector bytes = compiled(sddl);
        std::uint32_t hash = 0;
        for (std::size_t at = 0; at < bytes.size(); at += 4)
            hash = std::rotl(hash, 3) + detail::load<std::uint32_t>(&bytes[at]);
        const std::size_t start = stream.size();
        stream.resize(start + (20 + bytes.size() + 15) / 16 * 16);
        detail::store(&stream[start], hash);
        detail::store(&stream[start + 4], id++);
        detail::store<std::uint64_t>(&stream[start + 8], start);
        detail::store(&stream[start + 16], static_cast<std::uint32_t>(20 + bytes.size()));
        std::copy(bytes.begin(), bytes.end(), &stream[start + 20]);
    }
    const byte_vector mirror = stream;
    // Remnants, which look right but are not in their place.
    stream.insert(stream.end(), mirror.begin(), mirror.end());
    stream.resize(block, 0xAA);
    stream.insert(stream.end(), mirror.begin(), mirror.end());
    return stream;
}

/// The records of a stream of three entries, in which a bit is flipped at each of these offsets.
std::string read_with_flipped_bits(std::initializer_list<std::size_t> offsets) {
    byte_vector stream = stream_of({"O:SY", "O:WD", "O:AU"});
    for (const std::size_t at : offsets) stream[at] ^= 1U;
    return found_in(as_text(stream));
}

// Places in an entry of that stream.
constexpr std::size_t offset_field = 8;
constexpr std::size_t owner_rid = 48;
constexpr std::size_t entry_size = 64;

BOOST_AUTO_TEST_CASE(sds_entries_come_once) {
    BOOST_TEST(read_with_flipped_bits({}) == "file|O:SY / file|O:WD / file|O:AU");
}

BOOST_AUTO_TEST_CASE(an_sds_entry_comes_from_the_copy_that_is_sound) {
    const std::string expected = "file|O:SY (warned) / file|O:WD / file|O:AU";
    for (const std::size_t at : {offset_field, owner_rid, block + owner_rid})
        BOOST_TEST(read_with_flipped_bits({at}) == expected, at);
}

BOOST_AUTO_TEST_CASE(an_sds_entry_that_is_damaged_in_both_copies_is_reported) {
    const std::string expected = "file|O:SY / !bad-checksum@0:0 / file|O:AU";
    for (const std::size_t at : {entry_size + owner_rid, entry_size + offset_field})
        BOOST_TEST(read_with_flipped_bits({at, block + at}) == expected, at);
}

BOOST_AUTO_TEST_CASE(ldif_with_folds_and_base64) {
    std::string text =
        "version: 1\n"
        "# a comment\n"
        "dn:: Q049w6k=\n"
        "objectSid:: AQEAAAAAAAUSAAAA\n"
        "nTSecurityDescriptor;binary::\n";
    text += " " + system_base64.substr(0, 3) + "\n " + system_base64.substr(3) + "\n\n";
    text +=
        "dn: CN=a,\n DC=b\n"
        "defaultSecurityDescriptor: O:BAG:\n SY\n";
    text += "other:: " + system_base64 + "\n";
    text +=
        "defaultSecurityDescriptor:: RDpQ\n"
        "defaultSecurityDescriptor: D:\n"
        "nTSecurityDescriptor:: AAAA\n"
        "nTSecurityDescriptor: none\n";
    const std::string expected =
        "CN=é|nTSecurityDescriptor|ad|O:SY / "
        "CN=a,DC=b|defaultSecurityDescriptor|ad|O:BAG:SY / "
        "CN=a,DC=b|other|ad|O:SY / "
        "CN=a,DC=b|defaultSecurityDescriptor|ad|D:P / "
        "CN=a,DC=b|defaultSecurityDescriptor|ad|D: / "
        "!bad-revision@16:0 / "
        "!syntax@17:23";
    BOOST_TEST(found_in(text) == expected);
    BOOST_TEST(found_in(text, input_format::ldif) == expected);
}

BOOST_AUTO_TEST_CASE(an_ldif_value_may_be_wrapped_without_a_fold) {
    BOOST_TEST(found_in("dn: CN=a\n\nnTSecurityDescriptor:: " + system_base64.substr(0, 30) + "\n" +
                        system_base64.substr(30)) == "nTSecurityDescriptor|ad|O:SY");
}

BOOST_AUTO_TEST_CASE(a_descriptor_outside_the_named_format_is_an_error) {
    BOOST_TEST(found_in("O:SY\n", input_format::ldif) == "!syntax@1:0");
}

BOOST_AUTO_TEST_CASE(a_registry_export_with_values_of_each_type) {
    const std::string bytes =
        "01,00,00,80,14,00,00,00,00,00,00,00,\\\n"
        "    00,00,00,00,00,00,00,00,01,01,00,00,00,00,00,05,12,00,00,00\n";
    std::string text = "REGEDIT4\n\n  [HKEY_X\\Services\\a\\Security]\n";
    text += "  \"Security\"=hex:" + bytes;
    text += "\"q\"=hex(b):01,00,00,80,00,00,00,00\n";
    text += "@=hex(0):" + bytes;
    text += "[HKEY_Y]\n\"a\\\"b\"=\"O:BA\"\n";
    text += "\"CustomSD\"=hex(2):4f,00,3a,00,42,00,55,00,00,00\n";
    const std::string expected =
        "HKEY_X\\Services\\a\\Security|Security|service|O:SY / "
        "HKEY_X\\Services\\a\\Security||O:SY / "
        "HKEY_Y|a\"b|O:BA / "
        "HKEY_Y|CustomSD|eventlog|O:BU";
    BOOST_TEST(found_in(text) == expected);
}

BOOST_AUTO_TEST_CASE(the_output_of_reg_query) {
    BOOST_TEST(found_in("HKEY_X\\Ole\n    DefaultLaunchPermission    REG_BINARY    " +
                        system_hex) == "HKEY_X\\Ole|DefaultLaunchPermission|com|O:SY");
}

BOOST_AUTO_TEST_CASE(a_security_key_deeper_below_a_service_has_no_type) {
    BOOST_CHECK(kind_of_registry_value("\\Services\\a\\b\\Security", "Security") ==
                object_kind::unknown);
}

BOOST_AUTO_TEST_CASE(icacls_saves) {
    BOOST_TEST(found_in("a b\\c\nD:\n2024\nD:AI(A;;FA;;;SY)\n") ==
               "a b\\c|file|D: / 2024|file|D:AI(A;;FA;;;SY)");
    BOOST_TEST(found_in("\nD:P\nx\nD:(\ny\n", input_format::icacls) ==
               "|file|D:P / !syntax@4:4 / !syntax@5:0");
}

BOOST_AUTO_TEST_CASE(titles_above_sddl_are_no_icacls_save) {
    BOOST_TEST(found_in("Spooler\nD:P\nBITS\nD:AI\n") == "D:P / D:AI");
}

BOOST_AUTO_TEST_CASE(getfattr_with_escapes_hex_and_base64) {
    BOOST_TEST(found_in("# file: a\\012\\303\\251\nuser.x=0x01\nsystem.ntfs_acl=0x" + system_hex +
                        "\nsystem.cifs_acl=0s" + system_base64) ==
               "a\né|system.ntfs_acl|file|O:SY / a\né|system.cifs_acl|file|O:SY");
}

BOOST_AUTO_TEST_CASE(sambas_ntacl_of_each_version) {
    const std::string hash = repeat("ab", 64);
    for (const std::string& header :
         {std::string("01000100 00000200"), "02000200 00000200 04000200" + hash.substr(96),
          "03000300 00000200 04000200 0100" + hash + "0000",
          "04000400 00000200 04000200 0100" + hash + to_hex(as_bytes("posix_acl")) +
              "00 1122334455667788" + hash}) {
        byte_vector attribute = hex(header + system_hex);
        attribute[hex(header).size() + 4] = static_cast<std::uint8_t>(hex(header).size() + 20);
        BOOST_TEST(found_in("security.NTACL=0x" + to_hex(attribute), input_format::getfattr) ==
                   "security.NTACL|file|O:SY");
    }
}

BOOST_AUTO_TEST_CASE(a_bad_extended_attribute_is_reported) {
    BOOST_TEST(found_in("security.NTACL=0x09000900\nsystem.ntfs_acl=0xZZ") ==
               "!bad-revision@1:0 / !syntax@2:19");
}

BOOST_AUTO_TEST_CASE(our_own_json_lines_come_back_whole) {
    const byte_vector bytes = hex(system_hex + "ffff");
    record full({}, object_kind::key);
    full.assign(salvage(bytes), bytes);
    full.origin = {"f", 1, 2, 3, "\\\x1B", "", 4, 5, true};
    full.occurrences = 6;
    full.warnings = {"w"};
    full.problems = {{errc::bad_checksum, {}, "altered"}};
    std::string lines;
    append_json(lines, full);
    static_cast<void>(read_evidence(as_bytes("O:DA\n" + system_hex.substr(0, 50)), {.file = "g"},
                                    [&lines](const record& found) { append_json(lines, found); }));
    std::string again;
    BOOST_CHECK(read_evidence(as_bytes(lines), {},
                              [&again](const record& found) { append_json(again, found); }));
    BOOST_TEST(again == lines);
}

BOOST_AUTO_TEST_CASE(each_bad_line_of_our_json_gets_its_own_error) {
    BOOST_TEST(found_in("{\"hex\":\n{}\n{\"version\":2}\n{\"a\":" + repeat("[", 70) +
                            "\n{\"sddl\":\"O:SY\",\"new\":[-1.5e3,{}]}",
                        input_format::json) ==
               "!syntax@1:8 / !syntax@2:0 / !syntax@3:12 / !too-large@4:69 / O:SY");
}

BOOST_AUTO_TEST_CASE(our_json_is_read_once_however_it_is_laid_out) {
    const std::string start =
        "{\n  \"origin\": {\n    \"file\": \"f\", \"offset\": 20.0,\n    \"name\": \"a\\\"}\"\n  "
        "},\n";
    const std::string spread =
        start + "  \"sddl\": \"O:SY\",\n  \"hex\": \"" + system_hex + "\"\n}";
    std::string flat = spread;
    std::erase(flat, '\n');
    std::erase(flat, ' ');
    for (const input_format format : {input_format::automatic, input_format::json}) {
        for (const std::string& text :
             {spread + "\n" + spread, "[\n" + spread + ",\n" + spread + "\n]",
              "[" + flat + "," + flat + "]"}) {
            BOOST_TEST(found_in(text, format) == "a\"}|O:SY / a\"}|O:SY");
        }
        const std::string cut_short = format == input_format::json ? "!syntax@6:1" : "!syntax@5:5";
        BOOST_TEST(found_in(start + spread, format) == cut_short + " / a\"}|O:SY");
    }
    BOOST_TEST(found_in("{\n\"origin\": {\"host\": 1},\n\"acl\": \"D:(A;;FA;;;SY)\"\n}") ==
               "D:(A;;FA;;;SY)");
}

BOOST_AUTO_TEST_CASE(binary_input_is_read_or_refused_with_the_reason) {
    BOOST_TEST(found_in(as_text(hex(system_hex))) == "O:SY");
    BOOST_TEST(found_in(as_text(hex(system_hex.substr(0, 44)))) == "!bad-sid@0:0");
    BOOST_TEST(found_in("text", input_format::raw) == "!bad-revision@0:0");
    BOOST_TEST(found_in("") == "!!no-descriptor");
    BOOST_TEST(found_in(as_text(hex("1f8b0800"))) == "!!compressed-input");
    BOOST_TEST(found_in("regf" + std::string(100, '\0')) == "!!image-input");
    BOOST_TEST(found_in(as_text(must(encode_absolute(parsed("O:SY"), pointer_width::bits64,
                                                     0x1000)))) == "!!not-self-relative");
    BOOST_TEST(found_in(as_text(generator(6).bytes(2'000'000))) == "!!binary-input");
}

/// The message with which bytes are refused that are all zero but for `text` at `offset`.
std::string refusal_of(std::size_t offset, std::string_view text) {
    const std::string bytes =
        std::string(offset, '\0') + std::string(text) + std::string(600, '\0');
    const auto outcome = read_evidence(as_bytes(bytes), {}, [](const record&) {});
    return outcome ? "" : outcome.error().message();
}

BOOST_AUTO_TEST_CASE(archives_and_images_are_refused_by_name) {
    CHECK_HAS(refusal_of(257, "ustar"), "a tar archive");
    CHECK_HAS(refusal_of(257, "ustar  "), "a tar archive");
    CHECK_HAS(refusal_of(0, "vhdxfile"), "a VHDX disk image");
}

BOOST_AUTO_TEST_CASE(an_ntfs_volume_is_known_without_its_boot_sector) {
    using namespace std::string_view_literals;
    CHECK_HAS(refusal_of(512, "\7\0B\0O\0O\0T\0M\0G\0R\0"sv), "boot sector is wiped");
    CHECK_HAS(refusal_of(16384, "FILE0\0\4\3$\0M\0F\0T\0"sv), "boot sector is wiped");
}

std::size_t carved_from(const byte_vector& bytes) {
    std::size_t count = 0;
    const auto note = [&count](const record&) { ++count; };
    carver finder;
    finder.feed(bytes, note);
    finder.finish(note);
    return count;
}

BOOST_AUTO_TEST_CASE(carving_wants_an_acl_or_likely_sids) {
    BOOST_TEST(carved_from(compiled("O:SY")) == 1U);
    BOOST_TEST(carved_from(compiled("O:S-1-0")) == 0U);
    BOOST_TEST(carved_from(compiled("O:SYG:S-1-0x10101010101-1")) == 0U);
    BOOST_TEST(carved_from(compiled("O:S-1-0x10101010101-1D:")) == 1U);
}

BOOST_AUTO_TEST_CASE(carving_allows_a_gap_of_16_bytes) {
    const std::string system = "010100000000000512000000";
    const std::string rest = "00000000 00000000" + system + repeat("00", 16);
    BOOST_TEST(carved_from(hex("01000080 14000000 30000000" + rest + system)) == 1U);
    BOOST_TEST(carved_from(hex("01000080 14000000 34000000" + rest + "00000000" + system)) == 0U);
}

BOOST_AUTO_TEST_CASE(carving_finds_what_was_planted_whatever_the_pieces) {
    generator random(7);
    byte_vector image;
    std::vector<std::uint64_t> planted;
    for (int round = 0; round < 40; ++round) {
        const byte_vector bytes =
            must(encode(round % 4 == 0 ? random.directory_like() : parsed("O:SY")));
        for (const byte_vector& part : {random.bytes(random.below(3) * random.below(4000)), bytes})
            image.insert(image.end(), part.begin(), part.end());
        planted.push_back(image.size() - bytes.size());
    }
    for (const std::size_t piece :
         {std::size_t{1}, std::size_t{19}, std::size_t{4096}, image.size()}) {
        std::vector<std::uint64_t> offsets;
        duplicate_folder folder;
        const auto take = [&](const record& found) {
            offsets.push_back(found.origin.offset.value_or(0));
            folder.add(found);
        };
        carver finder;
        for (std::size_t at = 0; at < image.size(); at += piece)
            finder.feed(byte_span(image).subspan(at, std::min(piece, image.size() - at)), take);
        finder.finish(take);
        BOOST_TEST(offsets == planted);
        std::vector<std::uint64_t> counts;
        folder.finish([&counts](const record& found) { counts.push_back(found.occurrences); });
        BOOST_TEST(counts == std::vector<std::uint64_t>({1, 30, 1, 1, 1, 1, 1, 1, 1, 1, 1}));
    }
}

BOOST_AUTO_TEST_CASE(a_token_is_not_made_of_any_text_with_sids) {
    CHECK_FAILS(
        read_token_file(as_bytes("// mine\n{\"user\": \"S-1-5-18\",\n\"groups\": [\"S-1-1-0\"]}")),
        syntax);
    CHECK_FAILS(read_token_file(as_bytes("S-1-5-18\nS-1-1-0\nS-1-5-32-544")), syntax);
}

BOOST_AUTO_TEST_CASE(whoami_may_have_no_break_spaces) {
    const token_file spaced =
        must(read_token_file(as_bytes("a S-1-5-18\nb S-1-1-0 Enabled\xC2\xA0group")));
    BOOST_TEST(spaced.spec.groups.size() == 1U);
    BOOST_TEST(spaced.notes.empty());
}

BOOST_AUTO_TEST_CASE(a_bad_token_is_refused_with_its_place) {
    const error unknown = read_token_file(as_bytes("{\"user\": \"SY\",\n \"group\": []}")).error();
    BOOST_TEST(unknown.place() == "line 2, column 11");
    BOOST_TEST(unknown.message() == "this value has an unknown key, 'group'");
}

BOOST_AUTO_TEST_CASE(a_token_with_a_bad_value_is_refused) {
    CHECK_FAILS(read_token_file(as_bytes(R"({"default_dacl": "O:DA"})")), missing_domain_sid);
    CHECK_FAILS(
        read_token_file(as_bytes(
            R"({"user_claims": {"a": {"type": "int64", "values": [9223372036854775808]}}})")),
        syntax);
    CHECK_FAILS(read_token_file(as_bytes(R"({"privileges": ["SeNothing"]})")), invalid_argument);
    CHECK_FAILS(token::make({}), invalid_argument);
    CHECK_FAILS(token::make({.user = sids::users, .integrity = sids::users}), invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
