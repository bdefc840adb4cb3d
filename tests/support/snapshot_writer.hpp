// Writes small AD Explorer snapshots.
#pragma once

#include "ese_writer.hpp"

namespace secdesc::testing {

/// The ADSTYPE of a value.
namespace ads {
inline constexpr std::uint32_t dn = 1;
inline constexpr std::uint32_t text = 3;
inline constexpr std::uint32_t boolean = 6;
inline constexpr std::uint32_t integer = 7;
inline constexpr std::uint32_t octets = 8;
inline constexpr std::uint32_t object_class = 12;
inline constexpr std::uint32_t descriptor = 25;
}  // namespace ads

struct snapshot_value {
    std::string attribute;
    std::uint32_t type;
    std::vector<std::string> values;  ///< Text, digits for a number, or bytes.
};

class snapshot_writer {
public:
    /// Returns the object's offset. A value that an earlier object has is not stored again.
    std::size_t add(const std::vector<snapshot_value>& attributes) {
        const std::size_t start = bytes_.size();
        byte_vector table;
        byte_vector data;
        for (const snapshot_value& each : attributes) {
            const byte_vector stored = encoded(each);
            const auto [place, is_new] =
                places_.try_emplace(stored, start + 8 + 8 * attributes.size() + data.size());
            if (is_new) data = joined(data, stored);
            table = joined(table, little(index_of(each), 4), little(place->second - start, 4));
        }
        const byte_vector object = joined(little(8 + table.size() + data.size(), 4),
                                          little(attributes.size(), 4), table, data);
        bytes_.insert(bytes_.end(), object.begin(), object.end());
        ++count_;
        return start;
    }

    [[nodiscard]] byte_vector write() const {
        // A small record follows the objects.
        byte_vector file = joined(bytes_, little(8, 8));
        put(file, 0, joined(as_bytes("win-ad-ob")));
        put(file, 0x426, little(count_, 4));
        put(file, 0x42e, little(file.size(), 8));
        return joined(file, little(indexes_.size(), 4), attribute_table_);
    }

private:
    static byte_vector terminated(std::string_view text) {
        return joined(wide(text), little(0, 2));
    }

    static byte_vector encoded(const snapshot_value& source) {
        byte_vector words = little(source.values.size(), 4);
        byte_vector data;
        for (const std::string& value : source.values) {
            if (source.type == ads::boolean || source.type == ads::integer) {
                words = joined(words, little(std::stoull(value), 4));
            } else if (source.type == ads::octets || source.type == ads::descriptor) {
                words = joined(words, little(value.size(), 4));
                data = joined(data, as_bytes(value));
            } else {
                words = joined(words, little(4 + 4 * source.values.size() + data.size(), 4));
                data = joined(data, terminated(value));
            }
        }
        return joined(words, data);
    }

    std::size_t index_of(const snapshot_value& source) {
        const auto [found, is_new] = indexes_.try_emplace(source.attribute, indexes_.size());
        if (!is_new) return found->second;
        const byte_vector name = terminated(source.attribute);
        const byte_vector counted_name = joined(little(name.size(), 4), name);
        attribute_table_ = joined(attribute_table_, counted_name, little(0, 4),
                                  little(source.type, 4), counted_name, byte_vector(36));
        return found->second;
    }

    byte_vector bytes_ = byte_vector(0x43e);
    byte_vector attribute_table_;
    std::map<std::string, std::size_t> indexes_;
    std::map<byte_vector, std::size_t> places_;
    std::size_t count_ = 0;
};

}  // namespace secdesc::testing
