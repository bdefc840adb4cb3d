// Pairs the old and the new value of each logged change. event_pairer is its public face.
#pragma once

#include <secdesc/diff.hpp>
#include <secdesc/owned_record.hpp>

#include <map>

namespace secdesc {

/// The numbers of the records that wait for a partner, by a key that partners share.
using waiting_list = std::multimap<std::string, std::size_t>;

/// Removes the earliest entry with this key, and returns its number.
std::optional<std::size_t> take_earliest(waiting_list& waiting, const std::string& key);

/// Equal for two records of one object on one volume. Records without a name or a security id share
/// the empty key, and so pair in order.
std::string object_key(const record& subject);

/// The same with the volume's number, and with the drive or hive if the name itself has it.
std::string key_with_volume(const record& subject);

event_side side_of(const record& value) noexcept;

/// Equal for the two values of one change.
std::string change_key(const record& value);

class event_pairs {
public:
    struct value {
        owned_record held;
        /// The caller's number for it. The stand-in for an empty value has none.
        std::optional<std::uint32_t> tag{};
    };
    /// One side is null for a value without a partner.
    using sink = function_ref<void(const value* before, const value* after)>;

    /// The record must be the old or the new value of an event.
    void add(const value& added, sink on_pair);
    void finish(sink on_pair);

private:
    struct held_change {
        value first;
        std::optional<value> second;
    };

    [[nodiscard]] bool is_lone_change() const;
    void give_ready(sink on_pair);

    // The numbers count the values as they come.
    std::map<std::size_t, value> unpaired_;
    std::map<std::size_t, held_change> ready_;
    waiting_list waiting_old_;
    waiting_list waiting_new_;
    std::size_t count_ = 0;
};

}  // namespace secdesc
