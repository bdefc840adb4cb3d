// Each quick path against the general code that it stands in for, on generated and on spoiled
// input.
#include "support.hpp"

BOOST_AUTO_TEST_SUITE(quick_paths_test)

descriptor any_shape(generator& random) {
    if (random.one_in(20)) return random.directory_like();
    return random.one_in(2) ? random.file_like() : random.anything();
}

/// The view's own bytes, and the place of each part in them.
std::string layout_of(const descriptor_view& view) {
    std::string text = to_hex(view.bytes());
    for (const byte_span part :
         {view.owner().bytes(), view.group().bytes(), view.sacl().bytes(), view.dacl().bytes()}) {
        text += part.empty() ? " -" : " " + std::to_string(part.data() - view.bytes().data());
        text += "+" + std::to_string(part.size());
    }
    return text + " " + std::to_string(view.sacl().size()) + " " +
           std::to_string(view.dacl().size());
}

BOOST_AUTO_TEST_CASE(decode_agrees_with_salvage) {
    generator random(21);
    for (int round = 0; round < 600; ++round) {
        const byte_vector sound = must(encode(any_shape(random)));
        for (int spoiled = 0; spoiled < 30; ++spoiled) {
            byte_vector bytes = sound;
            if (spoiled > 0)
                bytes[random.below(bytes.size())] ^=
                    static_cast<std::uint8_t>(1U << random.below(8));
            if (random.one_in(10)) bytes.resize(random.below(bytes.size()));
            const auto decoded = decode(bytes);
            const salvaged expected = salvage(bytes);
            BOOST_REQUIRE_EQUAL(decoded.has_value(), expected.problems.empty());
            if (!decoded) continue;
            BOOST_REQUIRE(*decoded == expected.view);
            BOOST_REQUIRE_EQUAL(layout_of(*decoded), layout_of(expected.view));
            BOOST_REQUIRE(std::ranges::equal(must(encode(descriptor(*decoded))), decoded->bytes()));
        }
    }
}

BOOST_AUTO_TEST_CASE(a_plain_ace_is_judged_alike_in_an_acl_and_alone) {
    const byte_vector sound = compiled("D:(A;;FA;;;S-1-5-1-2-3-4-5-6-7-8-9-10-11-12-13-14-15)");
    constexpr std::size_t ace_at = 28;
    for (std::uint8_t size = 0; size < 90; ++size) {
        for (std::uint8_t count = 0; count < 20; ++count) {
            byte_vector bytes = sound;
            bytes[ace_at + 2] = size;
            bytes[ace_at + 9] = count;
            BOOST_REQUIRE_EQUAL(decode(bytes).has_value(),
                                decode_ace(byte_span(bytes).subspan(ace_at)).has_value());
        }
    }
}

BOOST_AUTO_TEST_CASE(an_acl_prints_as_its_aces_do_one_by_one) {
    generator random(22);
    const sid_bases bases{testing::domain};
    for (int round = 0; round < 1000; ++round) {
        const descriptor made = any_shape(random);
        const sid_bases used = random.one_in(2) ? bases : sid_bases{};
        const auto whole = to_sddl(made, used);
        if (!whole) continue;
        for (const acl_kind kind : {acl_kind::dacl, acl_kind::sacl}) {
            std::string aces;
            for (const ace_view ace : made.view().acl(kind)) must(append_sddl(aces, ace, used));
            BOOST_REQUIRE_MESSAGE(has(*whole, aces), aces << " is not in " << *whole);
        }
    }
}

/// An ACL with damage is written ACE by ACE, each with its index.
std::string without_indexes(std::string json) {
    for (std::size_t at = 0; (at = json.find(R"("index":)", at)) != std::string::npos;)
        json.erase(at, json.find(',', at) + 1 - at);
    return json;
}

std::string acls_in_json(const record& subject, const naming& names) {
    std::string json;
    append_json(json, subject, names);
    const std::size_t start = json.find(R"("dacl":{)");
    return without_indexes(json.substr(start, json.rfind(R"("sddl":)") - start));
}

BOOST_AUTO_TEST_CASE(the_aces_in_json_do_not_change_with_a_damaged_owner) {
    generator random(26);
    naming own;
    own.add(sids::everyone, "Jeder \"hier\"");
    for (std::uint32_t rid = 1000; rid < 3000; rid += 2)
        own.learn(generator::account(rid), std::string(rid % 300, 'n'));
    const naming builtin;
    for (int round = 0; round < 600; ++round) {
        descriptor made = any_shape(random);
        made.set_owner(sids::users);
        const byte_vector sound = must(encode(made));
        byte_vector damaged = sound;
        damaged[static_cast<std::size_t>(must(decode(sound)).owner().bytes().data() -
                                         sound.data())] = 9;
        const auto kind =
            random.pick(std::array{object_kind::unknown, object_kind::file, object_kind::ad});
        const naming& names = random.one_in(2) ? own : builtin;
        BOOST_REQUIRE_EQUAL(acls_in_json({must(decode(sound)), kind}, names),
                            acls_in_json({salvage(damaged).view, kind}, names));
    }
}

/// The members "control" and "control_names" of a descriptor that has nothing but its header.
std::string control_in_json(unsigned control) {
    const std::array<std::uint8_t, 20> header{1, 0, static_cast<std::uint8_t>(control),
                                              static_cast<std::uint8_t>(control >> 8U)};
    std::string json;
    append_json(json, {must(decode(header))}, {});
    const std::size_t start = json.find(R"("control":)");
    return json.substr(start, json.find(']', start) + 1 - start);
}

BOOST_AUTO_TEST_CASE(each_usual_control_word_in_json_has_the_names_of_its_bits) {
    constexpr auto usual_bits = std::to_array<std::pair<unsigned, std::string_view>>({
        {0x0004, "DACL_PRESENT"},
        {0x0010, "SACL_PRESENT"},
        {0x0400, "DACL_AUTO_INHERITED"},
        {0x0800, "SACL_AUTO_INHERITED"},
        {0x1000, "DACL_PROTECTED"},
        {0x2000, "SACL_PROTECTED"},
    });
    for (unsigned choice = 0; choice < 64; ++choice) {
        unsigned control = control_flags::self_relative;
        std::string names;
        for (std::size_t index = 0; index < usual_bits.size(); ++index) {
            if ((choice >> index & 1U) == 0) continue;
            control |= usual_bits[index].first;
            names += '"' + std::string(usual_bits[index].second) + "\",";
        }
        BOOST_TEST(control_in_json(control) == R"("control":)" + std::to_string(control) +
                                                   R"(,"control_names":[)" + names +
                                                   R"("SELF_RELATIVE"])");
    }
}

BOOST_AUTO_TEST_CASE(an_unusual_control_word_in_json_has_the_names_of_its_bits) {
    BOOST_TEST(control_in_json(0x8009) ==
               R"("control":32777,"control_names":["OWNER_DEFAULTED","DACL_DEFAULTED",)"
               R"("SELF_RELATIVE"])");
}

std::string records_of_hex_lines(std::string_view text, std::size_t piece_size) {
    std::string json;
    const auto print = [&json](const record& found) { append_json(json, found, {}); };
    evidence_reader reader({input_format::hex, "lines.txt"});
    for (std::size_t at = 0; at < text.size(); at += piece_size)
        reader.feed(as_bytes(text.substr(at, piece_size)), print);
    BOOST_REQUIRE(reader.finish(print).has_value());
    return json;
}

/// The start is long enough that the reader gets the rest in the pieces in which it is fed.
BOOST_AUTO_TEST_CASE(hex_lines_read_alike_whole_and_a_byte_at_a_time) {
    constexpr auto ends = std::to_array<std::string_view>(
        {"\n", "\n", "\r\n", "\r", "\r\r\n", "\n\n", " \n", "0\n", "0000\n", "g\n", "\xC3\xA9\n"});
    generator random(25);
    std::string text(20'000, '\n');
    for (int line = 0; line < 400; ++line) {
        byte_vector bytes = must(encode(any_shape(random)));
        if (random.one_in(8)) bytes.resize(random.below(bytes.size()));
        if (random.one_in(100)) bytes.resize(9000);
        (text += to_hex(bytes)) += random.pick(ends);
    }
    const std::string expected = records_of_hex_lines(text, 1);
    BOOST_TEST((records_of_hex_lines(text, text.size()) == expected));
    BOOST_TEST((records_of_hex_lines(text, 1000) == expected));
}

/// A blank after a parenthesis changes nothing, but only the grammar takes it.
std::string with_blanks(std::string_view text) {
    std::string spaced;
    for (const char c : text) spaced += c == '(' ? std::string("( ") : std::string(1, c);
    return spaced;
}

std::string compiled_layout(std::string_view text) {
    const std::vector<char> exact(text.begin(),
                                  text.end());  // So that a sanitizer sees a read past the end.
    byte_vector bytes;
    const auto view = compile_sddl({exact.data(), exact.size()}, bytes, test_bases);
    if (!view) return std::string(view.error().cause);
    BOOST_REQUIRE(*view == must(decode(bytes)));
    BOOST_REQUIRE_EQUAL(layout_of(*view), layout_of(must(decode(bytes))));
    return layout_of(*view);
}

BOOST_AUTO_TEST_CASE(spoiled_text_compiles_as_the_grammar_reads_it) {
    constexpr std::string_view strays("019aAfFxSDOGIP-;:) \0\xE9", 21);
    generator random(23);
    for (int round = 0; round < 400; ++round) {
        const std::string sound = to_sddl(any_shape(random)).value_or("");
        if (sound.empty() || has(sound, ";(")) continue;
        for (int spoiled = 0; spoiled < 30; ++spoiled) {
            std::string text = sound;
            const std::size_t place = random.below(text.size());
            if (spoiled > 0)
                text.replace(place, random.below(2), random.below(2),
                             strays[random.below(strays.size())]);
            if (random.one_in(10)) text.resize(place);
            BOOST_REQUIRE_MESSAGE(compiled_layout(text) == compiled_layout(with_blanks(text)),
                                  text);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_sid_that_starts_like_the_one_before_is_read_whole) {
    const std::string stem = "S-1-5-21-2127521184-1604012920-1887927527";
    for (const char* const end : {"", "-0", "-7-8", "-0x10", "-4294967295", "-00000000012"}) {
        const descriptor made =
            parsed("O:" + stem + "-500G:" + stem + end + "D:(A;;FA;;;" + stem + end + ")");
        BOOST_TEST(to_string(made.group()) == to_string(must(parse_sid(stem + end))));
        BOOST_TEST(to_string(made.dacl().begin()->sid()) == to_string(made.group()));
    }
    CHECK_FAILS(parse_sddl("O:" + stem + "-500G:" + stem + "-4294967296"), syntax);
}

descriptor access_case(generator& random, const std::array<sid, 8>& trustees) {
    descriptor made;
    made.set_owner(random.pick(trustees));
    made.dacl() = acl::make_empty(random.one_in(2) ? 2 : 4);
    for (std::uint32_t left = random.below(6); left > 0; --left) {
        constexpr std::array types{ace_type::allowed, ace_type::denied, ace_type::allowed_object,
                                   ace_type::denied_object};
        const sid who = random.pick(trustees);
        ace_fields fields{types[random.below(random.one_in(3) ? 4 : 2)],
                          random.pick(std::array<std::uint8_t, 3>{0, 3, 8}),
                          random.below(UINT32_MAX) & 0x110E'0003U, who};
        if (fields.type > ace_type::denied && random.one_in(2))
            fields.object_type = random.any_guid();
        made.dacl()
            .push_back(random.one_in(20) ? random.any_ace() : must(ace::make(fields)))
            .value();
    }
    const sid level = sid::of(16, 0x1000 * random.below(5));
    if (random.one_in(3))
        made.sacl().push_back(must(ace::make({ace_type::mandatory_label, 0, 1, level}))).value();
    if (random.one_in(10)) made.sacl().push_back(random.any_ace()).value();
    return made;
}

BOOST_AUTO_TEST_CASE(a_check_agrees_with_its_explanation) {
    const sid user = generator::account(999);
    const sid long_group = sid::of(5, 1, 2, 3, 4, 5, 6, 7, 8);
    const std::array trustees{user,
                              long_group,
                              sids::everyone,
                              sids::users,
                              sids::administrators,
                              sids::local_system,
                              sids::owner_rights,
                              sids::principal_self};
    token_spec spec{
        .user = user, .groups = {sids::everyone, long_group}, .deny_only = {sids::administrators}};
    std::vector tokens{must(token::make(spec))};
    spec.integrity = sids::medium_integrity;
    spec.privileges = {"SeTakeOwnershipPrivilege", "SeBackupPrivilege", "SeSecurityPrivilege"};
    tokens.push_back(must(token::make(spec)));
    generator random(24);
    for (int round = 0; round < 20'000; ++round) {
        const descriptor made = access_case(random, trustees);
        const sid self = random.one_in(2) ? random.pick(trustees) : sid{};
        const access_mask askable = random.one_in(8) ? 0x130E'0003U : 0x0206'0003U;
        const access_request request{
            .desired = random.below(UINT32_MAX) & random.below(UINT32_MAX) & askable,
            .mapping = {0x120089, 0x120116, 0x1200A0, 0x1F01FF},
            .self = self,
            .backup_intent = random.one_in(8)};
        const token& who = tokens[random.below(tokens.size())];
        BOOST_REQUIRE_MESSAGE(check_access(made.view(), who, request) ==
                                  explain_access(made.view(), who, request).outcome,
                              to_hex(must(encode(made))) << " for " << request.desired);
    }
}

BOOST_AUTO_TEST_SUITE_END()
