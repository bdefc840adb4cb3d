// The stock schema. Its tables are constant, sorted and free of pointers, so they cost nothing
// until they are searched.
#include "descriptor/names/schema/stock.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/names/guid_index.hpp"

namespace secdesc {
namespace {

/// The 32 digits of a GUID, in the order in which they are written.
struct guid_digits {
    std::uint64_t high;
    std::uint64_t low;

    friend constexpr auto operator<=>(const guid_digits&, const guid_digits&) = default;
};

using text_offset = std::uint16_t;
constexpr std::uint16_t no_row = 0xFFFF;

/// Sorted by `id`, and then by `kind`.
struct stock_row {
    guid_digits id;
    std::uint8_t kind;
    text_offset name;

    /// The row of a class's superclass, or an attribute's index in property_sets.
    std::uint16_t parent;

    text_offset default_sddl;
};

struct stock_ace_row {
    text_offset location;
    text_offset object_class;
    text_offset trustee;  ///< A SID or a name, unless there is a RID.
    std::uint16_t rid;
    std::uint32_t mask;
    std::uint8_t flags;
    std::uint16_t object_type;
    std::uint16_t inherited_object_type;
};

#include "descriptor/names/schema/stock_tables.inc"

constexpr guid_index<stock_rows.size()> rows_by_id([](std::size_t row) {
    return static_cast<std::uint32_t>(stock_rows[row].id.high >> 32U);
});

std::string_view text_at(text_offset offset) noexcept { return &text_pool[offset]; }
schema_entry_kind kind_of_row(const stock_row& row) noexcept {
    return static_cast<schema_entry_kind>(row.kind);
}

/// Where each byte of the written form lies in a GUID, whose first three groups are little-endian.
constexpr std::array<std::uint8_t, 16> written_order{3, 2, 1,  0,  5,  4,  7,  6,
                                                     8, 9, 10, 11, 12, 13, 14, 15};

guid_digits digits_of(const guid& id) noexcept {
    guid_digits digits{};
    for (std::size_t byte = 0; byte < 8; ++byte) {
        digits.high = digits.high << 8U | id.bytes[written_order[byte]];
        digits.low = digits.low << 8U | id.bytes[written_order[byte + 8]];
    }
    return digits;
}

guid guid_of(guid_digits digits) noexcept {
    guid id;
    for (std::size_t byte = 0; byte < 8; ++byte) {
        id.bytes[written_order[byte]] = static_cast<std::uint8_t>(digits.high >> (56 - 8 * byte));
        id.bytes[written_order[byte + 8]] =
            static_cast<std::uint8_t>(digits.low >> (56 - 8 * byte));
    }
    return id;
}

schema_entry entry_of_row(const stock_row& row) noexcept {
    schema_entry entry{.kind = kind_of_row(row),
                       .id = guid_of(row.id),
                       .name = text_at(row.name),
                       .default_sddl = text_at(row.default_sddl)};
    if (row.parent == no_row) return entry;
    if (entry.kind == schema_entry_kind::object_class) {
        entry.superclass = text_at(stock_rows[row.parent].name);
    } else {
        entry.property_set = guid_of(property_sets[row.parent]);
    }
    return entry;
}

/// The index of a row, or `no_row`.
std::uint16_t find_row(std::string_view name, schema_entry_kind kind) noexcept {
    const auto name_of_row = [](std::uint16_t index) { return text_at(stock_rows[index].name); };
    auto at = std::partition_point(
        rows_by_name.begin(), rows_by_name.end(),
        [&](std::uint16_t index) { return is_name_before(name_of_row(index), name); });
    for (; at != rows_by_name.end() && iequals(name_of_row(*at), name); ++at) {
        if (kind_of_row(stock_rows[*at]) == kind) return *at;
    }
    return no_row;
}

}  // namespace

bool is_name_before(std::string_view left, std::string_view right) noexcept {
    return std::lexicographical_compare(
        left.begin(), left.end(), right.begin(), right.end(),
        [](char one, char other) { return byte_of(to_upper(one)) < byte_of(to_upper(other)); });
}

std::optional<schema_entry> find_stock_entry(const guid& id, schema_entry_kind kind) noexcept {
    const guid_digits wanted = digits_of(id);
    auto at = std::partition_point(stock_rows.begin(), stock_rows.end(),
                                   [&](const stock_row& row) { return row.id < wanted; });
    for (; at != stock_rows.end() && at->id == wanted; ++at) {
        if (kind_of_row(*at) == kind) return entry_of_row(*at);
    }
    return std::nullopt;
}

std::optional<schema_entry> find_stock_entry(std::string_view name,
                                             schema_entry_kind kind) noexcept {
    const std::uint16_t index = find_row(name, kind);
    if (index == no_row) return std::nullopt;
    return entry_of_row(stock_rows[index]);
}

std::string_view stock_name_of(const guid& id) noexcept {
    const std::size_t found =
        rows_by_id.find(id, [&id](std::size_t row) { return stock_rows[row].id == digits_of(id); });
    return found < stock_rows.size() ? text_at(stock_rows[found].name) : std::string_view{};
}

bool is_stock_class_of(std::string_view name, std::string_view ancestor) noexcept {
    std::uint16_t index = find_row(name, schema_entry_kind::object_class);
    while (index != no_row && !iequals(text_at(stock_rows[index].name), ancestor))
        index = stock_rows[index].parent;
    return index != no_row;
}

std::vector<stock_ace> stock_aces() {
    std::vector<stock_ace> aces;
    for (const stock_ace_row& row : stock_ace_rows) {
        stock_ace ace{.location = text_at(row.location),
                      .object_class = text_at(row.object_class),
                      .trustee = parse_sid(text_at(row.trustee)).value_or({}),
                      .trustee_rid = row.rid,
                      .mask = row.mask,
                      .flags = row.flags};
        if (!ace.trustee) ace.trustee_name = text_at(row.trustee);
        if (row.object_type != no_row) ace.object_type = guid_of(stock_rows[row.object_type].id);
        if (row.inherited_object_type != no_row) {
            ace.inherited_object_type = guid_of(stock_rows[row.inherited_object_type].id);
        }
        aces.push_back(ace);
    }
    return aces;
}

}  // namespace secdesc
