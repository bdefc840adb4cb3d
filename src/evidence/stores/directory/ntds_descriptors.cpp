#include "evidence/stores/directory/ntds_descriptors.hpp"

#include "descriptor/core/ascii.hpp"
#include "evidence/stores/directory/md5.hpp"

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

std::string_view ntds_descriptors::read_row(std::uint64_t id, byte_vector& descriptor,
                                            byte_vector& hash) {
    const auto is_before = [id](const row_place& each) { return each.id < id; };
    const auto place = std::partition_point(places_.begin(), places_.end(), is_before);
    if (place == places_.end() || place->id != id) return "its row is missing";
    // Objects that go round more descriptors than the cache holds have them read again and again.
    if (!table_.spend(place->size)) return "the limit on reading descriptors again is reached";
    const byte_vector row_bytes = read_bytes(table_.source(), place->offset, place->size);
    const std::optional<ese_row> row = ese_row::parse(row_bytes, place->layout);
    if (!row) return "its row is missing";
    const byte_span stored_hash = row->bytes(hash_);
    hash.assign(stored_hash.begin(), stored_hash.end());
    const auto keep = [&](byte_span value) { descriptor.assign(value.begin(), value.end()); };
    return table_.read(*row, value_, keep);
}

void ntds_descriptors::load(std::uint64_t id, stored& out) {
    const auto problem = [id](errc code, std::string_view fault) {
        return error{.code = code,
                     .field = "sd_table",
                     .detail = concat("descriptor ", std::to_string(id), ": ", fault)};
    };
    byte_vector hash;
    if (const std::string_view fault = read_row(id, out.bytes, hash); !fault.empty()) {
        out.bytes = byte_vector();
        return out.found.problems.push_back(problem(errc::damaged, fault));
    }
    out.found = salvage(out.bytes);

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
