#include "evidence/stores/directory/ese_table.hpp"

#include <secdesc/read_options.hpp>

namespace secdesc {
namespace {

/// Each table may fetch this many times the size of the file.
constexpr std::uint64_t max_fetch_ratio = 8;

/// Reading a chunk counts as at least this many bytes, however small it is.
constexpr std::uint64_t least_chunk_cost = 256;

std::uint64_t big_endian_number(byte_span bytes) noexcept {
    std::uint64_t number = 0;
    for (const std::uint8_t byte : bytes) number = number << 8U | byte;
    return number;
}

}  // namespace

ese_table::ese_table(ese_file& file, const ese_catalog& catalog, std::string_view name)
    : file_(file), allowance_(max_fetch_ratio * file.source().size()) {
    if (const auto found = catalog.tables.find(name); found != catalog.tables.end())
        layout_ = found->second;
}

ese_column ese_table::column(std::string_view name) const {
    const auto found = layout_.columns.find(name);
    return found != layout_.columns.end() ? found->second : ese_column{};
}

void ese_table::for_each_row(row_sink on_row, ese_damage_sink on_damage) {
    const auto on_node = [&](const ese_node& node) {
        const std::optional<ese_row> row = ese_row::parse(node.data, node.layout);
        if (!row) return on_damage(node.offset, "a row cannot be read");
        on_row(*row, node);
    };
    if (exists()) file_.walk(layout_.root, on_node, on_damage);
}

void ese_table::index_long_values(ese_damage_sink on_damage) {
    byte_vector key;
    std::uint64_t last_short_id = UINT64_MAX;
    const auto on_node = [&](const ese_node& node) {
        key.assign(node.key_start.begin(), node.key_start.end());
        key.insert(key.end(), node.key_end.begin(), node.key_end.end());
        // A head's key is a big-endian id of 4 or 8 bytes. A chunk's key adds its position.
        if (key.size() == 4) last_short_id = big_endian_number(key);
        const bool is_short =
            key.size() <= 8 && big_endian_number(slice(key, 0, 4)) == last_short_id;
        const std::size_t id_size = is_short ? 4 : 8;
        const std::uint64_t id = big_endian_number(slice(key, 0, id_size));
        if (key.size() == id_size) {
            pieces_.push_back({.id = id, .size = number_at<std::uint32_t>(node.data, 4)});
        } else if (key.size() == id_size + 4) {
            const auto position =
                static_cast<std::uint32_t>(big_endian_number(slice(key, id_size)));
            const auto size = static_cast<std::uint32_t>(node.data.size());
            pieces_.push_back({id, true, position, size, node.offset});
        }
    };
    if (layout_.long_value_root != 0) file_.walk(layout_.long_value_root, on_node, on_damage);
    std::sort(pieces_.begin(), pieces_.end());
}

bool ese_table::spend(std::uint64_t size) noexcept {
    if (size > allowance_) return false;
    allowance_ -= size;
    return true;
}

std::string_view ese_table::fetch(byte_span reference, byte_vector& value) {
    if (reference.size() != 4 && reference.size() != 8) return "its long value has a bad id";
    const std::uint64_t id = reference.size() == 4 ? number_at<std::uint32_t>(reference, 0)
                                                   : number_at<std::uint64_t>(reference, 0);
    auto at = std::partition_point(pieces_.begin(), pieces_.end(),
                                   [id](const piece& each) { return each.id < id; });
    if (at == pieces_.end() || at->id != id || at->is_chunk) return "its long value is missing";
    const std::uint32_t size = at->size;
    if (size > limits::record_size) return "its long value is larger than the limit of 1 MiB";

    value.clear();
    for (++at; value.size() < size; ++at) {
        const bool is_next =
            at != pieces_.end() && at->id == id && at->is_chunk && at->position == value.size();
        if (!is_next || at->size == 0 || at->size > size - value.size()) {
            return "its long value is incomplete or compressed";
        }
        if (!spend(std::max<std::uint64_t>(at->size, least_chunk_cost)))
            return "too many rows share their long values";
        value.resize(value.size() + at->size);
        if (source().read(at->offset, std::span(value).last(at->size)) != at->size)
            return "it cannot be read";
    }
    return {};
}

std::string_view ese_table::read(const ese_row& row, const ese_column& column,
                                 function_ref<void(byte_span)> on_value) {
    std::string_view failure;
    byte_vector fetched;
    const bool is_sound = row.for_each_cell(column, [&](const ese_cell& cell) {
        std::string_view fault =
            cell.is_compressed ? "it is compressed, which is not supported" : "";
        if (cell.is_separate) fault = fetch(cell.bytes, fetched);
        if (fault.empty()) return on_value(cell.is_separate ? fetched : cell.bytes);
        failure = fault;
    });
    return is_sound ? failure : "its place in the row is damaged";
}

}  // namespace secdesc
