// Each distinct descriptor once. A volume has hundreds of thousands of files and about 2,000
// descriptors, so most work is done for each entry here and not for each object.
#pragma once

#include <secdesc/record.hpp>

#include <deque>
#include <map>
#include <set>
#include <unordered_map>

namespace secdesc {

using pool_id = std::uint32_t;

/// A descriptor, with all that a record says about how to read it.
struct object_security {
    descriptor_view view{};
    object_kind kind = object_kind::unknown;
    std::string_view object_class{};
    bool is_sound = false;
    bool is_symbolic = false;
    bool is_fragment = false;
    bool is_template = false;
    std::uint32_t descriptor = UINT32_MAX;  ///< The number of its bytes, if they are shared.
};

/// Whether the record's bytes decide all that there is to say about its descriptor.
inline bool has_plain_descriptor(const record& source) noexcept {
    return source.is_sound() && !source.view.bytes().empty();
}

/// Returns the same view over a copy of its bytes in `buffer`. States are kept as they are, damaged
/// ones too.
descriptor_view copy_view(descriptor_view view, byte_vector& buffer);

class descriptor_pool {
public:
    /// Copies a plain descriptor, unless it is known. Any other gets an entry of its own, and its
    /// bytes must outlive the pool.
    pool_id add(const record& source);
    /// The same for an entry of another pool.
    pool_id add(object_security security, bool is_plain);

    [[nodiscard]] pool_id size() const noexcept { return static_cast<pool_id>(entries_.size()); }
    const object_security& operator[](pool_id id) const noexcept { return entries_[id]; }

private:
    struct shared_bytes {
        byte_vector bytes;
        descriptor_view view;
    };
    using entry_key = std::tuple<std::uint32_t, object_kind, const char*, bool, bool, bool>;

    std::vector<object_security> entries_;
    std::map<entry_key, pool_id> entry_ids_;
    std::deque<shared_bytes> descriptors_;
    std::unordered_map<std::string_view, std::uint32_t> descriptor_ids_;
    std::set<std::string, std::less<>> classes_;
};

}  // namespace secdesc
