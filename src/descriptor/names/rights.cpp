// The names of types and of rights, in both directions.
#include "descriptor/core/digits.hpp"
#include "descriptor/core/text_error.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/kinds.hpp"

#include <bitset>

namespace secdesc {
namespace {

constexpr auto request_words = std::to_array<named_mask>({{rights::generic_read, "read"},
                                                          {rights::generic_write, "write"},
                                                          {rights::generic_execute, "execute"},
                                                          {rights::generic_all, "all"},
                                                          {rights::maximum_allowed, "max"}});

/// A bit for each object_kind.
using kind_set = std::bitset<256>;

struct listed_right {
    access_mask mask = 0;
    kind_set kinds{};  ///< Those that it is named for. Empty if it applies to all.
};

/// Windows has one type of object for these, and most evidence does not tell a file from a folder.
kind_set with_file_system_kinds(const kind_set& kinds) {
    kind_set family;
    for (const object_kind kind : {object_kind::file, object_kind::directory, object_kind::share})
        family.set(static_cast<std::size_t>(kind));
    return (kinds & family).any() ? kinds | family : kinds;
}

std::optional<listed_right> find_right(std::string_view word) {
    if (const auto number = parse_number(word); number && *number <= UINT32_MAX)
        return listed_right{static_cast<access_mask>(*number)};
    for (const named_mask& each : request_words) {
        if (iequals(each.name, word)) return listed_right{each.mask};
    }
    for (unsigned bit = 0; bit < 32 && !word.empty(); ++bit) {
        kind_set kinds;
        for (std::size_t kind = 0; kind < all_kinds().size(); ++kind)
            kinds[kind] = iequals(right_name(bit, static_cast<object_kind>(kind)), word);
        if (kinds.none()) continue;
        const bool is_universal = kinds[static_cast<std::size_t>(object_kind::unknown)];
        return listed_right{access_mask{1} << bit,
                            is_universal ? kind_set{} : with_file_system_kinds(kinds)};
    }
    return std::nullopt;
}

result<std::vector<listed_right>> read_rights(std::string_view text) {
    std::vector<listed_right> list;
    for (std::size_t start = 0; start <= text.size();) {
        const std::size_t end = std::min(text.find_first_of(",|", start), text.size());
        const auto right = find_right(trim(text.substr(start, end - start)));
        if (!right) {
            return text_error(text, start,
                              "expected a 32-bit number, a right such as WRITE_DAC, or read, "
                              "write, execute, all or max");
        }
        list.push_back(*right);
        start = end + 1;
    }
    return list;
}

access_mask sum_of(const std::vector<listed_right>& list) noexcept {
    access_mask mask = 0;
    for (const listed_right& right : list) mask |= right.mask;
    return mask;
}

/// The rights of the list that apply to one kind. A kind that has only some of the rights that are
/// named for a related kind gets nothing, since granting those would pass for granting all.
std::optional<access_mask> rights_on_kind(const std::vector<listed_right>& list, std::size_t kind) {
    access_mask mask = 0;
    kind_set related;
    kind_set of_omitted_rights;
    for (const listed_right& right : list) {
        const bool applies = right.kinds.none() || right.kinds[kind];
        if (applies) mask |= right.mask;
        (applies ? related : of_omitted_rights) |= right.kinds;
    }
    if (related.none() || (related & of_omitted_rights).any()) return std::nullopt;
    return mask;
}

bool fits_one_kind(const std::vector<listed_right>& list) {
    kind_set common = ~kind_set{};
    for (const listed_right& right : list) {
        if (right.kinds.any()) common &= right.kinds;
    }
    return common.any();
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
    for (unsigned bit = 0; bit < 32; ++bit)
        unnamed |= namer.name(bit).empty() ? mask & (access_mask{1} << bit) : 0;
    std::string text = unnamed != 0 ? hex_number(unnamed) : "";
    if (mask != unnamed) append_item(text, namer.join(mask & ~unnamed));
    return text;
}

result<access_mask> parse_rights(std::string_view text) {
    const auto list = read_rights(text);
    if (!list) return list.error();
    return sum_of(*list);
}

result<wanted_rights> wanted_rights::parse(std::string_view text) {
    const auto list = read_rights(text);
    if (!list) return list.error();
    wanted_rights wanted(sum_of(*list));
    if (std::all_of(list->begin(), list->end(),
                    [](const listed_right& right) { return right.kinds.none(); }))
        return wanted;
    for (std::size_t kind = 0; kind < all_kinds().size(); ++kind)
        wanted.by_kind_.push_back(rights_on_kind(*list, kind));
    if (fits_one_kind(*list))
        wanted.by_kind_[static_cast<std::size_t>(object_kind::unknown)] = wanted.mask_;
    return wanted;
}

std::optional<access_mask> wanted_rights::on(object_kind kind) const noexcept {
    if (!names_a_type()) return mask_;
    const auto index = static_cast<std::size_t>(kind);
    return index < by_kind_.size() ? by_kind_[index] : std::nullopt;
}

}  // namespace secdesc
