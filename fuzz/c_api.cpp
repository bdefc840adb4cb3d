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
    REQUIRE(secdesc_get_header(&view, &header) == SECDESC_OK && secdesc_walk_dacl(&view, &walk) == SECDESC_OK);
    std::uint32_t count = 0;
    for (secdesc_ace ace{}; secdesc_next_ace(&walk, &ace) == SECDESC_OK; ++count) {
        REQUIRE((ace.sid.data == nullptr) ==
                filled_by([&](auto... buffer) { return secdesc_print_sid(ace.sid, buffer...); }).empty());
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
        REQUIRE(is_safe(error.message) &&
                secdesc_token_read(fallback.data(), fallback.size(), nullptr, &token, nullptr) == SECDESC_OK);
    }
    secdesc_view view{};
    REQUIRE((secdesc_decode(data, size, &view, &error) == SECDESC_OK) == decode(input).has_value());
    use(view, token, format);
    secdesc_decode_absolute(read_memory, &input, 0, size % 2 == 0 ? 4 : 8, &view, &error);
    use(view, token, format);
    const std::vector<char> parsed = filled_by([&](char* buffer, std::size_t capacity, std::size_t* needed) {
        return secdesc_parse_sddl(as_text(input).data(), size, nullptr, buffer, capacity, needed, &error);
    });
    REQUIRE(parsed.empty() || secdesc_decode(parsed.data(), parsed.size(), &view, nullptr) == SECDESC_OK);

    secdesc_carver* carver = nullptr;
    const secdesc_found on_found = [](void* context, std::uint64_t, const secdesc_view* found) {
        use(*found, static_cast<secdesc_token*>(context), 0);
    };
    REQUIRE(secdesc_carver_new(on_found, token, &carver) == SECDESC_OK &&
            secdesc_carver_feed(carver, data, size) == SECDESC_OK && secdesc_carver_finish(carver) == SECDESC_OK);
    secdesc_carver_free(carver);
    secdesc_token_free(token);
    return 0;
}
