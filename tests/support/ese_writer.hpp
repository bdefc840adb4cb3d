// Writes small ESE databases, and an ntds.dit on top of them.
#pragma once

#include "evidence/stores/directory/md5.hpp"

#include <secdesc/secdesc.hpp>

#include <map>

namespace secdesc::testing {

template <class... Pieces>
byte_vector joined(const Pieces&... pieces) {
    byte_vector all;
    (all.insert(all.end(), pieces.begin(), pieces.end()), ...);
    return all;
}

inline byte_vector little(std::uint64_t value, std::size_t size) {
    byte_vector bytes;
    for (; bytes.size() < size; value >>= 8U) bytes.push_back(static_cast<std::uint8_t>(value));
    return bytes;
}

inline byte_vector big(std::uint64_t value, std::size_t size) {
    const byte_vector bytes = little(value, size);
    return {bytes.rbegin(), bytes.rend()};
}

inline byte_vector wide(std::string_view ascii) {
    byte_vector bytes;
    for (const char c : ascii) bytes.insert(bytes.end(), {static_cast<std::uint8_t>(c), 0});
    return bytes;
}

inline void put(byte_vector& bytes, std::size_t offset, const byte_vector& value) {
    for (const std::uint8_t byte : value) bytes.at(offset++) = byte;
}

struct ese_format {
    std::size_t page_size = 8192;
    std::size_t long_id_size = 4;
    bool has_old_rows = false;  ///< As Windows 2000 wrote them.
    bool is_dirty = false;
};

using ese_values = std::map<std::string, std::vector<byte_vector>>;

struct ese_table_data {
    std::string name;

    /// The fixed columns with their widths. All other columns are tagged.
    std::vector<std::pair<std::string, std::size_t>> fixed;

    std::vector<ese_values> rows{};
};

class ese_writer {
public:
    ese_writer(ese_format format, const std::vector<ese_table_data>& tables) : format_(format) {
        bytes.resize(offset_of(5));
        std::vector<node> catalog;
        for (const ese_table_data& table : tables) add_table(table, catalog);
        write_tree("catalog", catalog, 4);
        put(bytes, 4, little(0x89abcdef, 4));
        put(bytes, 52, little(format.is_dirty ? 2 : 3, 4));
        put(bytes, 236, little(format.page_size, 4));
        seal(0, 4, 0x89abcdef);
        put(bytes, format.page_size,
            {bytes.begin(), bytes.begin() + static_cast<std::ptrdiff_t>(format.page_size)});
    }

    [[nodiscard]] std::size_t offset_of(std::size_t page) const {
        return (page + 1) * format_.page_size;
    }

    byte_vector bytes;
    std::map<std::string, std::size_t> roots;  ///< By table. Its long values are under "NAME long".
    std::map<std::string, std::vector<std::size_t>> leaves;

private:
    using node = std::pair<byte_vector, byte_vector>;
    static constexpr std::size_t longest_inline = 100;
    static constexpr std::size_t chunk_size = 200;

    [[nodiscard]] bool is_large() const { return format_.page_size > 8192; }

    void seal(std::size_t page_start, std::size_t first, std::uint64_t sum) {
        for (std::size_t at = first; at < format_.page_size; at += 4) {
            sum ^= detail::load<std::uint32_t>(&bytes[page_start + at]);
        }
        put(bytes, page_start, little(sum, 4));
    }

    /// The nodes of a leaf below the root borrow the first byte of their keys.
    std::size_t write_page(const std::vector<node>& nodes, bool is_leaf, bool is_root,
                           std::size_t page) {
        if (page == 0) page = bytes.size() / format_.page_size - 1;
        bytes.resize(std::max(bytes.size(), offset_of(page + 1)));
        const std::size_t start = offset_of(page);
        const std::size_t body = start + (is_large() ? 80 : 40);
        const bool shares = is_leaf && !is_root;
        if (shares) bytes[body] = nodes.front().first.front();
        put(bytes, offset_of(page + 1) - 4, little(1, 4));
        std::size_t used = 1;
        std::size_t tags = 1;
        for (const auto& [key, data] : nodes) {
            const byte_span own_key = byte_span(key).subspan(shares ? 1 : 0);
            byte_vector stored =
                joined(little(1, shares ? 2 : 0), little(own_key.size(), 2), own_key, data);
            if (shares && is_large()) stored[1] |= 0x80U;
            put(bytes, body + used, stored);
            const std::size_t flags = shares && !is_large() ? 0x8000 : 0;
            put(bytes, offset_of(page + 1) - 4 * ++tags,
                joined(little(stored.size(), 2), little(used | flags, 2)));
            used += stored.size();
        }
        put(bytes, start + 24, little(roots.size(), 4));
        put(bytes, start + 34, little(tags, 2));
        put(bytes, start + 36,
            little((is_leaf ? 2U : 0U) | (format_.has_old_rows ? 0U : 0x2800U), 4));
        seal(start, format_.has_old_rows ? 4 : 8, format_.has_old_rows ? 0x89abcdef : page);
        return page;
    }

    std::size_t write_tree(const std::string& name, std::vector<node> nodes, std::size_t root = 0) {
        for (bool is_leaf = true;; is_leaf = false) {
            std::vector<std::vector<node>> pages(1);
            std::size_t used = 0;
            for (node& each : nodes) {
                const std::size_t size = each.first.size() + each.second.size() + 8;
                used += size;
                if (used > format_.page_size - 100) {
                    pages.emplace_back();
                    used = size;
                }
                pages.back().push_back(std::move(each));
            }
            nodes.clear();
            const bool is_root = pages.size() == 1;
            for (const std::vector<node>& each : pages) {
                const std::size_t page = write_page(each, is_leaf, is_root, is_root ? root : 0);
                if (is_leaf) leaves[name].push_back(page);
                if (is_root) return roots[name] = page;
                nodes.emplace_back(each.back().first, little(page, 4));
            }
        }
    }

    /// The value, or the id of the long value that holds it.
    byte_vector store(const byte_vector& value) {
        if (value.size() <= longest_inline) return value;
        const std::uint64_t id =
            (long_values_.size() + 1) | (format_.long_id_size == 8 ? 1ULL << 63U : 0);
        const byte_vector key = big(id, format_.long_id_size);
        long_values_.emplace_back(key, joined(little(1, 4), little(value.size(), 4)));
        for (std::size_t at = 0; at < value.size(); at += chunk_size) {
            const byte_span chunk =
                byte_span(value).subspan(at, std::min(chunk_size, value.size() - at));
            long_values_.emplace_back(joined(key, big(at, 4)), joined(chunk));
        }
        return little(id, format_.long_id_size);
    }

    /// With its flag byte.
    byte_vector tagged_value(const std::vector<byte_vector>& values) {
        const auto is_long = [](const byte_vector& value) { return value.size() > longest_inline; };
        if (values.size() == 1)
            return joined(little(is_long(values[0]) ? 5 : 0, 1), store(values[0]));
        if (values.size() == 2 && !is_long(values[0]) && !is_long(values[1])) {
            return joined(little(0x18, 1), little(values[0].size(), 1), values[0], values[1]);
        }
        byte_vector offsets{8};
        byte_vector data;
        for (const byte_vector& value : values) {
            const std::size_t start = 2 * values.size() + data.size();
            offsets = joined(offsets, little(start | (is_long(value) ? 0x8000U : 0U), 2));
            data = joined(data, store(value));
        }
        return joined(offsets, data);
    }

    using tagged_columns = std::map<std::size_t, std::vector<byte_vector>>;

    /// Windows 2000 wrote each value behind its id and size, with no index.
    byte_vector old_tagged_area(const tagged_columns& columns) {
        byte_vector data;
        for (const auto& [id, values] : columns) {
            for (const byte_vector& value : values) {
                const bool is_long = value.size() > longest_inline;
                const byte_vector stored = joined(little(1, is_long ? 1 : 0), store(value));
                const std::size_t size_and_flags = stored.size() | (is_long ? 0x8000U : 0U);
                data = joined(data, little(id, 2), little(size_and_flags, 2), stored);
            }
        }
        return data;
    }

    byte_vector tagged_area(const tagged_columns& columns) {
        if (format_.has_old_rows) return old_tagged_area(columns);
        byte_vector index;
        byte_vector data;
        for (const auto& [id, values] : columns) {
            byte_vector stored = tagged_value(values);
            const bool drops_flags = !is_large() && stored[0] == 0;
            if (drops_flags) stored.erase(stored.begin());
            const std::size_t flags = is_large() || drops_flags ? 0 : 0x4000;
            index =
                joined(index, little(id, 2), little((4 * columns.size() + data.size()) | flags, 2));
            data = joined(data, stored);
        }
        return joined(index, data);
    }

    byte_vector row_of(const ese_table_data& table, ese_values values,
                       std::map<std::string, std::size_t>& ids) {
        byte_vector fixed;
        std::size_t null_bits = 0;
        for (std::size_t index = 0; index < table.fixed.size(); ++index) {
            const auto& [name, width] = table.fixed[index];
            const auto found = values.extract(name);
            fixed = joined(fixed, found ? found.mapped()[0] : byte_vector(width, 0x2A));
            null_bits |= found ? 0U : 1U << index;
        }
        fixed = joined(fixed, little(null_bits, (table.fixed.size() + 7) / 8));
        tagged_columns tagged;
        for (const auto& [name, each] : values)
            tagged[ids.try_emplace(name, 256 + ids.size()).first->second] = each;
        const byte_vector header =
            joined(little(table.fixed.size(), 1), little(127, 1), little(4 + fixed.size(), 2));
        return joined(header, fixed, tagged_area(tagged));
    }

    void add_table(const ese_table_data& table, std::vector<node>& catalog) {
        const std::size_t table_id = catalog.size() + 10;
        const auto add = [&](std::size_t kind, std::size_t id, std::size_t root, std::size_t width,
                             std::string_view name) {
            const byte_vector fixed = joined(little(table_id, 4), little(kind, 2), little(id, 4),
                                             little(root, 4), little(width, 4), little(0, 1));
            const byte_vector header{5, 128, 23, 0};
            catalog.emplace_back(big(catalog.size(), 4),
                                 joined(header, fixed, little(name.size(), 2), as_bytes(name)));
        };
        std::map<std::string, std::size_t> ids;
        std::vector<node> rows;
        rows.reserve(table.rows.size());
        for (const ese_values& row : table.rows)
            rows.emplace_back(big(rows.size(), 4), row_of(table, row, ids));
        add(1, table_id, write_tree(table.name, std::move(rows)), 0, table.name);
        for (std::size_t index = 0; index < table.fixed.size(); ++index) {
            add(2, index + 1, 0, table.fixed[index].second, table.fixed[index].first);
        }
        for (const auto& [name, id] : ids) add(2, id, 0, 0, name);
        if (!long_values_.empty())
            add(4, 0, write_tree(table.name + " long", std::exchange(long_values_, {})), 0, "LV");
    }

    ese_format format_;
    std::vector<node> long_values_;
};

/// Columns of the datatable, by the attributes that they hold.
namespace ntds_column {
inline constexpr const char* name = "ATTm589825";
inline constexpr const char* object_class = "ATTc0";
inline constexpr const char* descriptor = "ATTp131353";
inline constexpr const char* delegation = "ATTp592006";
inline constexpr const char* instance_type = "ATTj131073";
inline constexpr const char* is_deleted = "ATTi131120";
inline constexpr const char* object_sid = "ATTr589970";
inline constexpr const char* sid_history = "ATTr590433";
inline constexpr const char* account_name = "ATTm590045";
inline constexpr const char* primary_group = "ATTj589922";
inline constexpr const char* account_control = "ATTj589832";
inline constexpr const char* group_type = "ATTj590574";
inline constexpr const char* governs_id = "ATTc131094";
inline constexpr const char* ldap_name = "ATTm131532";
inline constexpr const char* schema_id = "ATTk589972";
inline constexpr const char* partition = "ATTb131088";
inline constexpr const char* netbios_name = "ATTm589911";
}  // namespace ntds_column

/// The three tables of a directory. Rows are known by their ids, and row 2 is the root.
struct ntds_writer {
    ese_table_data objects{"datatable",
                           {{"DNT_col", 4}, {"PDNT_col", 4}, {"OBJ_col", 1}, {"RDNtyp_col", 4}}};
    ese_table_data links{"link_table",
                         {{"link_DNT", 4},
                          {"backlink_DNT", 4},
                          {"link_base", 4},
                          {"link_deltime", 8},
                          {"link_deactivetime", 8}}};
    ese_table_data descriptors{"sd_table", {{"sd_id", 8}, {"sd_hash", 16}}};

    static byte_vector stored_sid(const sid& id) {
        byte_vector bytes = joined(id.view().bytes());
        std::reverse(bytes.end() - 4, bytes.end());
        return bytes;
    }

    /// An object with descriptor 2, unless `more` says otherwise. Returns its id.
    std::size_t add(std::size_t parent, std::string_view rdn, ese_values more = {}) {
        const std::map<std::string_view, std::size_t> types{
            {"CN=", 3}, {"OU=", 11}, {"DC=", 1376281}};
        const std::size_t id = objects.rows.size() + 3;
        more.insert({{"DNT_col", {little(id, 4)}},
                     {"PDNT_col", {little(parent, 4)}},
                     {"OBJ_col", {{1}}},
                     {"RDNtyp_col", {little(types.at(rdn.substr(0, 3)), 4)}},
                     {ntds_column::name, {wide(rdn.substr(3))}},
                     {ntds_column::descriptor, {little(2, 8)}}});
        objects.rows.push_back(std::move(more));
        return id;
    }

    ese_values& row(std::size_t id) { return objects.rows.at(id - 3); }

    void link(std::size_t group, std::size_t member, ese_values more = {}) {
        more.insert({{"link_DNT", {little(group, 4)}},
                     {"backlink_DNT", {little(member, 4)}},
                     {"link_base", {little(1, 4)}}});
        links.rows.push_back(std::move(more));
    }

    void add_descriptor(std::size_t id, const byte_vector& bytes) {
        descriptors.rows.push_back(
            {{"sd_id", {little(id, 8)}}, {"sd_hash", {joined(md5(bytes))}}, {"sd_value", {bytes}}});
    }

    [[nodiscard]] ese_writer write(ese_format format = {}) const {
        return {format, {objects, links, descriptors}};
    }
};

}  // namespace secdesc::testing
