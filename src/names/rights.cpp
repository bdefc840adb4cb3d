#include "core/digits.hpp"
#include "core/text_error.hpp"
#include "names/bit_names.hpp"
#include "names/kinds.hpp"

namespace secdesc {
namespace {

constexpr auto request_words = std::to_array<named_mask>({{rights::generic_read, "read"},
                                                          {rights::generic_write, "write"},
                                                          {rights::generic_execute, "execute"},
                                                          {rights::generic_all, "all"},
                                                          {rights::maximum_allowed, "max"}});

std::optional<access_mask> find_right(std::string_view word) {
    if (const auto number = parse_number(word); number && *number <= UINT32_MAX)
        return static_cast<access_mask>(*number);
    for (const named_mask& each : request_words) {
        if (iequals(each.name, word)) return each.mask;
    }
    for (std::size_t kind = 0; kind < all_kinds().size() && !word.empty(); ++kind) {
        for (unsigned bit = 0; bit < 32; ++bit) {
            if (iequals(right_name(bit, static_cast<object_kind>(kind)), word)) return access_mask{1} << bit;
        }
    }
    return std::nullopt;
}

}  // namespace

std::string_view name_of(object_kind kind) noexcept { return facts_of(kind).name; }

result<object_kind> parse_object_kind(std::string_view text) {
    for (std::size_t kind = 0; kind < all_kinds().size(); ++kind) {
        if (iequals(all_kinds()[kind].name, text)) return static_cast<object_kind>(kind);
    }
    std::string names;
    for (const kind_facts& facts : all_kinds().subspan(1)) append_item(names, facts.name);
    return error{.code = errc::syntax,
                 .detail = concat(in_quotes(text), " is no object type: expected one of ", names)};
}

generic_mapping mapping_of(object_kind kind) noexcept { return facts_of(kind).mapping; }

std::string_view right_name(unsigned bit, object_kind kind) noexcept {
    return bit < 32 ? bit_namer::rights(kind).name(bit) : std::string_view{};
}

std::string describe_rights(access_mask mask, object_kind kind) {
    const kind_facts& facts = facts_of(kind);
    if (mask == 0) return "nothing";
    if (mask == facts.mapping.all) return "Full control";
    for (const named_mask& set : facts.sets) {
        if (set.mask == mask) return std::string(set.name);
    }
    const bit_namer namer = bit_namer::rights(kind);
    access_mask unnamed = 0;
    for (unsigned bit = 0; bit < 32; ++bit) unnamed |= namer.name(bit).empty() ? mask & (access_mask{1} << bit) : 0;
    std::string text = unnamed != 0 ? hex_number(unnamed) : "";
    if (mask != unnamed) append_item(text, namer.join(mask & ~unnamed));
    return text;
}

result<access_mask> parse_rights(std::string_view text) {
    access_mask mask = 0;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find_first_of(",|", start), text.size());
        const auto right = find_right(trim(text.substr(start, end - start)));
        if (!right) {
            return text_error(
                text, start,
                "expected a 32-bit number, a right such as WRITE_DAC, or read, write, execute, all or max");
        }
        mask |= *right;
        start = end + 1;
    }
    return mask;
}

}  // namespace secdesc
