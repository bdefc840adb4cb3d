#include "stores/directory/ntds_descriptors.hpp"

#include "core/ascii.hpp"
#include "stores/directory/md5.hpp"

namespace secdesc {

ntds_descriptors::ntds_descriptors(ese_file& file, const ese_catalog& catalog,
                                   ese_damage_sink on_damage)
    : table_(file, catalog, "sd_table"),
      hash_(table_.column("sd_hash")),
      value_(table_.column("sd_value")) {
    const ese_column id_column = table_.column("sd_id");
    const auto on_row = [&](const ese_row& row, const ese_node& node) {
        const std::optional<std::uint64_t> id = row.number(id_column);
        if (!id) return on_damage(node.offset, "a row has no id");
        places_.push_back(
            {*id, node.offset, static_cast<std::uint32_t>(node.data.size()), node.layout});
    };
    table_.for_each_row(on_row, on_damage);
    table_.index_long_values(on_damage);
    std::sort(places_.begin(), places_.end(), [](const row_place& left, const row_place& right) {
        return std::pair(left.id, left.offset) < std::pair(right.id, right.offset);
    });
}

void ntds_descriptors::load(std::uint64_t id, stored& out) {
    const auto problem = [id](errc code, std::string_view fault) {
        return error{.code = code,
                     .field = "sd_table",
                     .detail = concat("descriptor ", std::to_string(id), ": ", fault)};
    };
    const auto place = std::partition_point(places_.begin(), places_.end(),
                                            [id](const row_place& each) { return each.id < id; });
    const bool is_listed = place != places_.end() && place->id == id;
    const byte_vector row_bytes =
        is_listed ? read_bytes(table_.source(), place->offset, place->size) : byte_vector{};
    const std::optional<ese_row> row =
        is_listed ? ese_row::parse(row_bytes, place->layout) : std::nullopt;
    const auto keep = [&out](byte_span value) { out.bytes.assign(value.begin(), value.end()); };
    if (const std::string_view fault = row ? table_.read(*row, value_, keep) : "its row is missing";
        !fault.empty()) {
        out.bytes.clear();
        return out.found.problems.push_back(problem(errc::damaged, fault));
    }
    out.found = salvage(out.bytes);
    const byte_span hash = row->bytes(hash_);
    if (!hash.empty() && !same_bytes(hash, md5(out.bytes))) {
        out.found.problems.push_back(
            problem(errc::bad_checksum, "it does not match the MD5 that is stored with it"));
    }
}

void ntds_descriptors::assign(record& out, std::uint64_t id) {
    constexpr std::size_t cache_limit = std::size_t{32} << 20U;
    if (cached_size_ > cache_limit) {
        cache_.clear();
        cached_size_ = 0;
    }
    const auto [entry, is_new] = cache_.try_emplace(id);
    if (is_new) {
        load(id, entry->second);
        cached_size_ += entry->second.bytes.size() + sizeof(stored) + sizeof(error);
    }
    out.origin.security_id = id;
    out.assign(entry->second.found, entry->second.bytes);
}

}  // namespace secdesc
