// The C interface, with buffers of exactly the size that it asks for.
#include "support.hpp"

#include <secdesc/secdesc.h>

#include <cstring>

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = true;

namespace {

/// Asks for the size, and then tries one byte too few and just enough.
template <class Call>
std::vector<char> filled_by(Call call) {
    std::size_t needed = 0;
    if (call(nullptr, std::size_t{0}, &needed) != SECDESC_BUFFER_TOO_SMALL) return {};
    std::vector<char> buffer(needed);
    REQUIRE(call(buffer.data(), needed - 1, nullptr) == SECDESC_BUFFER_TOO_SMALL);
    REQUIRE(call(buffer.data(), needed, nullptr) == SECDESC_OK);
    return buffer;
}

void use(const secdesc_view& view, const secdesc_token* token, int format) {
    secdesc_header header{};
    secdesc_walk walk{};
    REQUIRE(secdesc_get_header(&view, &header) == SECDESC_OK);
    REQUIRE(secdesc_walk_dacl(&view, &walk) == SECDESC_OK);
    std::uint32_t count = 0;
    for (secdesc_ace ace{}; secdesc_next_ace(&walk, &ace) == SECDESC_OK; ++count) {
        const auto print = [&](auto... buffer) { return secdesc_print_sid(ace.sid, buffer...); };
        REQUIRE((ace.sid.data == nullptr) == filled_by(print).empty());
    }
    REQUIRE(count == header.dacl_count);
    filled_by([&](char* buffer, std::size_t capacity, std::size_t* needed) {
        return secdesc_print(&view, format, nullptr, buffer, capacity, needed, nullptr);
    });
    filled_by([&](char* buffer, std::size_t capacity, std::size_t* needed) {
        return secdesc_encode(&view, buffer, capacity, needed, nullptr);
    });
    secdesc_request request{};
    request.desired = rights::maximum_allowed;
    request.type = "file";
    secdesc_verdict verdict{};
    REQUIRE(secdesc_check(&view, token, &request, &verdict) == SECDESC_OK);
    REQUIRE((verdict.access == SECDESC_ACCESS_GRANTED) == (verdict.granted != 0));
    filled_by([&](char* buffer, std::size_t capacity, std::size_t* needed) {
        return secdesc_explain(&view, token, &request, format, buffer, capacity, needed);
    });
}

void use(const secdesc_record* subject, const secdesc_token* token, int format) {
    secdesc_record_info info{};
    REQUIRE(secdesc_record_get_info(subject, &info) == SECDESC_OK);
    std::size_t count = 0;
    for (secdesc_problem problem{}; secdesc_record_problem(subject, count, &problem) == SECDESC_OK;
         ++count)
        REQUIRE(is_safe(problem.error.message));
    REQUIRE(count == info.problem_count);
    filled_by([&](char* buffer, std::size_t capacity, std::size_t* needed) {
        return secdesc_record_print(subject, format, nullptr, buffer, capacity, needed, nullptr);
    });
    secdesc_request request{};
    request.desired = rights::maximum_allowed;
    secdesc_judged_verdict judged{};
    REQUIRE(secdesc_record_check(subject, token, &request, format % 2, &judged) == SECDESC_OK);
    REQUIRE((info.flags & SECDESC_RECORD_FRAGMENT) == 0 ||
            judged.verdict.access == SECDESC_ACCESS_UNDETERMINED);
    const secdesc_on_finding on_finding = [](void*, const secdesc_finding* found) {
        REQUIRE(is_safe(found->message));
    };
    REQUIRE(secdesc_lint(subject, nullptr, on_finding, nullptr) == SECDESC_OK);
    secdesc_comparison compared{};
    secdesc_diff(subject, subject, nullptr, nullptr, nullptr, &compared, nullptr);
    REQUIRE(compared.change_count == 0);
    REQUIRE(compared.effect != SECDESC_EFFECT_ACCESS_CHANGED);
}

/// Whatever can be encoded after an edit, or after inheritance, decodes again.
void edit_and_inherit(const secdesc_view& view, const secdesc_token* token) {
    std::array<secdesc_descriptor*, 2> made{};
    REQUIRE(secdesc_descriptor_new(&view, made.data()) == SECDESC_OK);
    secdesc_walk walk{};
    secdesc_ace ace{};
    secdesc_walk_dacl(&view, &walk);
    if (secdesc_next_ace(&walk, &ace) == SECDESC_OK)
        secdesc_insert_ace(made[0], SECDESC_DACL, SECDESC_IN_ORDER, &ace, nullptr);
    secdesc_remove_ace(made[0], SECDESC_SACL, 0);
    REQUIRE(secdesc_block_inheritance(made[0], SECDESC_DACL, 1) == SECDESC_OK);
    secdesc_inherit_request request{};
    request.parent = &view;
    request.type = "directory";
    request.token = token;
    const secdesc_status status = secdesc_inherit(&request, &made[1], nullptr);
    REQUIRE((status == SECDESC_OK) == (made[1] != nullptr));
    for (secdesc_descriptor* const each : made) {
        const std::vector<char> bytes =
            filled_by([&](char* buffer, std::size_t capacity, std::size_t* needed) {
                return secdesc_descriptor_encode(each, 0, buffer, capacity, needed, nullptr);
            });
        REQUIRE(bytes.empty() || decode(bytes));
        secdesc_descriptor_free(each);
    }
}

void read_as_evidence(byte_span input, secdesc_token* token) {
    const secdesc_read_at read = [](void* context, std::uint64_t offset, void* buffer,
                                    std::size_t size) {
        std::memcpy(buffer, static_cast<byte_span*>(context)->data() + offset, size);
        return size;
    };
    const secdesc_source source{read, &input, input.size(), {}};
    secdesc_read_options options{};
    options.context = token;
    options.on_record = [](void* context, const secdesc_record* found) {
        use(found, static_cast<secdesc_token*>(context), SECDESC_FORMAT_SDDL);
    };
    REQUIRE(secdesc_read_source(&source, nullptr, &options, nullptr) != SECDESC_CALLBACK_FAILED);
}

const void* read_memory(void* context, std::uint64_t address, std::size_t size) {
    const byte_span memory = *static_cast<byte_span*>(context);
    return address < memory.size() && size <= memory.size() - address ? &memory[address] : nullptr;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    byte_span input(data, size);
    const int format = static_cast<int>(seed_of(input) % 3);
    secdesc_error error{};
    secdesc_token* token = nullptr;
    if (secdesc_token_read(data, size, nullptr, &token, &error) != SECDESC_OK) {
        constexpr std::string_view fallback = R"({"user": "BU", "groups": ["WD"]})";
        REQUIRE(is_safe(error.message));
        REQUIRE(secdesc_token_read(fallback.data(), fallback.size(), nullptr, &token, nullptr) ==
                SECDESC_OK);
    }
    secdesc_view view{};
    REQUIRE((secdesc_decode(data, size, &view, &error) == SECDESC_OK) == decode(input).has_value());
    use(view, token, format);
    edit_and_inherit(view, token);
    read_as_evidence(input, token);
    secdesc_decode_absolute(read_memory, &input, 0, size % 2 == 0 ? 4 : 8, &view, &error);
    use(view, token, format);
    secdesc_record* kept = nullptr;
    REQUIRE(secdesc_record_new(&view, "key", &kept) == SECDESC_OK);
    use(kept, token, format);
    secdesc_record_free(kept);
    const std::vector<char> parsed =
        filled_by([&](char* buffer, std::size_t capacity, std::size_t* needed) {
            return secdesc_parse_sddl(as_text(input).data(), size, nullptr, buffer, capacity,
                                      needed, &error);
        });
    REQUIRE(parsed.empty() ||
            secdesc_decode(parsed.data(), parsed.size(), &view, nullptr) == SECDESC_OK);

    secdesc_carver* carver = nullptr;
    const secdesc_found on_found = [](void* context, std::uint64_t, const secdesc_view* found) {
        use(*found, static_cast<secdesc_token*>(context), 0);
    };
    REQUIRE(secdesc_carver_new(on_found, token, &carver) == SECDESC_OK);
    REQUIRE(secdesc_carver_feed(carver, data, size) == SECDESC_OK);
    REQUIRE(secdesc_carver_finish(carver) == SECDESC_OK);
    secdesc_carver_free(carver);
    secdesc_token_free(token);
    return 0;
}
