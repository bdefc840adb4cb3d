// AD Explorer snapshots: a header, the objects end to end, and a table of attributes. A snapshot
// holds whatever its collector could read, which may include passwords, so only the attributes that
// an entry takes are read.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/stores/directory/membership.hpp"
#include "evidence/stores/directory/readers.hpp"
#include "evidence/stores/directory/snapshot_values.hpp"

namespace secdesc {
namespace {

constexpr std::uint64_t object_count_offset = 0x426;
constexpr std::uint64_t table_pointer_offset = 0x42e;
constexpr std::uint64_t first_object_offset = 0x43e;
constexpr std::uint32_t max_snapshot_attributes = 1U << 17U;
constexpr std::uint32_t max_attribute_text_size = 4096;

/// All objects together may read this many times the file's size.
constexpr std::uint64_t max_sharing = 128;

/// One object may read this many times the file's size.
constexpr std::uint64_t max_sharing_of_one = 16;

/// What stays in memory of all objects, here or in the caller's accounts, may have this many times
/// the file's size. Sound sharing leaves little, since the DNs of memberships become SIDs.
constexpr std::uint64_t max_kept = 16;

struct snapshot_attribute {
    std::string name;  ///< Empty if it is not to be read.
    std::uint32_t type = 0;
    bool is_descriptor = false;
    bool is_lost = false;  ///< The table breaks off before it, so it could be any attribute.
};

class snapshot_reader {
public:
    snapshot_reader(const byte_source& source, directory_output& output)
        : values_(source), output_(output), size_(source.size()) {}

    result<void> read() {
        if (result<void> table = read_attribute_table(); !table) return table;
        find_objects();
        affordable_objects_ = objects_.size();
        for_each_entry(/*reports_damage=*/false,
                       [this](directory_entry& entry, std::uint64_t /*object*/) {
                           const std::size_t size_before = members_.size();
                           output_.domains().learn(entry);
                           members_.learn(entry);
                           return entry.text_size() + members_.size() - size_before;
                       });
        for_each_entry(/*reports_damage=*/true,
                       [this](directory_entry& entry, std::uint64_t object) {
                           members_.complete(entry);
                           send_descriptors(entry, object);
                           return entry.text_size() + entry.memberships_size();
                       });
        return {};
    }

private:
    using value_visitor = function_ref<void(const snapshot_attribute&, std::uint64_t)>;

    /// It gets the object's offset, and returns how many bytes stay in memory.
    using entry_visitor = function_ref<std::size_t(directory_entry&, std::uint64_t)>;

    result<void> read_attribute_table() {
        table_offset_ = values_.word_at(table_pointer_offset) |
                        std::uint64_t{values_.word_at(table_pointer_offset + 4)} << 32U;
        if (size_ < first_object_offset || table_offset_ >= size_) {
            return error{errc::truncated, "snapshot",
                         "the file ends before its table of attributes",
                         static_cast<std::size_t>(size_)};
        }
        const std::uint32_t count =
            std::min(values_.word_at(table_offset_), max_snapshot_attributes);
        std::uint64_t at = table_offset_ + 4;
        bool can_go_on = table_offset_ >= first_object_offset;
        while (can_go_on && attributes_.size() < count) can_go_on = read_attribute(at);
        if (attributes_.empty())
            return error{errc::damaged, "snapshot", "its table of attributes cannot be read"};
        if (attributes_.size() < count) {
            output_.send_damage("snapshot", at,
                                concat("the table of attributes breaks off after ",
                                       counted(attributes_.size(), "attribute")));
            attributes_.resize(count, {.name = {}, .is_lost = true});
        }
        return {};
    }

    /// Reads the table's entry at `at`, and moves past it.
    bool read_attribute(std::uint64_t& at) {
        constexpr std::uint64_t guids_and_padding = 36;
        const std::uint32_t name_size = values_.word_at(at);
        const std::uint64_t type_offset = at + 4 + name_size + 4;
        const std::uint32_t dn_size = values_.word_at(type_offset + 4);
        const std::uint64_t end = type_offset + 8 + dn_size + guids_and_padding;
        if (name_size < 2 || std::max(name_size, dn_size) > max_attribute_text_size || end > size_)
            return false;
        const std::string name = from_utf16(values_.bytes_at(at + 4, name_size - 2));
        snapshot_attribute added{.name = {}, .type = values_.word_at(type_offset)};
        if (directory_entry::takes(name)) {
            added.name = name;
        } else {
            added.name = descriptor_attribute(name);
            added.is_descriptor = true;
        }
        attributes_.push_back(std::move(added));
        at = end;
        return true;
    }

    /// An object has its size, a count, and then an index and a distance for each attribute.
    bool fits(std::uint64_t object) {
        const std::uint64_t size = values_.word_at(object);
        const std::uint64_t count = values_.word_at(object + 4);
        const bool has_room_for_list = count <= attributes_.size() && size >= 8 + 8 * count;
        return has_room_for_list && object + size <= table_offset_;
    }

    /// The stricter test for finding the way again after damage.
    bool looks_like_object(std::uint64_t object) {
        constexpr std::uint64_t checked_attributes = 64;
        const std::uint64_t count =
            std::min<std::uint64_t>(values_.word_at(object + 4), checked_attributes);
        if (count == 0 || !fits(object)) return false;
        bool has_name = false;
        for (std::uint64_t at = object + 8; at < object + 8 + 8 * count; at += 8) {
            const std::uint32_t index = values_.word_at(at);
            const std::uint64_t value = at_distance(object, values_.word_at(at + 4));
            const bool is_inside =
                value >= first_object_offset && value < object + values_.word_at(object);
            if (index >= attributes_.size() || !is_inside) return false;
            has_name = has_name || attributes_[index].name == "distinguishedName";
        }
        return has_name || count == checked_attributes;
    }

    /// It stops at the stated count, since one more record lies between the last object and the
    /// table.
    void find_objects() {
        const std::uint32_t count = values_.word_at(object_count_offset);
        std::uint64_t at = first_object_offset;
        std::uint64_t search_from = at;
        while (objects_.size() < count && at < table_offset_) {
            if (!fits(at)) {
                output_.send_damage("snapshot", at, "no object starts here");
                // The fault may lie in the size of the object before.
                for (at = search_from; at < table_offset_ && !looks_like_object(at);) ++at;
                if (at >= table_offset_) break;
            }
            objects_.push_back(at);
            search_from = at + 8 + 8 * std::uint64_t{values_.word_at(at + 4)};
            at += values_.word_at(at);
        }
        if (objects_.size() == count) return;
        output_.send_damage("snapshot", object_count_offset,
                            concat("it claims ", counted(count, "object"), ", and has ",
                                   std::to_string(objects_.size())));
    }

    /// Gives each attribute that is to be read or is lost, with the offset of its values.
    /// Returns false if an index is not in the table.
    bool for_each_attribute(std::uint64_t object, value_visitor visit) {
        const std::uint64_t end = object + 8 + 8 * std::uint64_t{values_.word_at(object + 4)};
        bool is_sound = true;
        for (std::uint64_t at = object + 8; at < end; at += 8) {
            const std::uint32_t index = values_.word_at(at);
            if (index >= attributes_.size()) {
                is_sound = false;
            } else if (attributes_[index].is_lost || !attributes_[index].name.empty()) {
                visit(attributes_[index], at_distance(object, values_.word_at(at + 4)));
            }
        }
        return is_sound;
    }

    void for_each_entry(bool reports_damage, entry_visitor on_entry) {
        std::uint64_t allowance = max_sharing * size_;
        std::uint64_t kept = 0;
        for (std::size_t index = 0; index < objects_.size(); ++index) {
            if (kept > max_kept * size_) affordable_objects_ = std::min(affordable_objects_, index);
            if (index >= affordable_objects_) allowance = 0;
            const std::uint64_t share = std::min(allowance, max_sharing_of_one * size_);
            values_.set_allowance(share);
            directory_entry entry = entry_at(objects_[index], reports_damage);
            allowance -= share - values_.allowance();
            kept += on_entry(entry, objects_[index]);
        }
    }

    directory_entry entry_at(std::uint64_t object, bool reports_damage) {
        directory_entry entry;
        const auto report = [&](const std::string& fault) {
            entry.add_warning(fault);
            if (reports_damage) output_.send_damage("snapshot", object, fault);
        };
        bool may_lack_members = false;
        const auto add_values = [&](const snapshot_attribute& attribute, std::uint64_t at) {
            if (attribute.is_lost) may_lack_members = true;
            if (attribute.is_lost || attribute.is_descriptor) return;
            const auto add = [&](std::string_view value, std::uint64_t /*offset*/) {
                entry.add(attribute.name, value);
            };
            const std::string_view fault = values_.read(at, attribute.type, add);
            if (fault.empty()) return;
            report(concat(attribute.name, ": ", fault));
            may_lack_members = true;
        };
        if (!for_each_attribute(object, add_values)) {
            report("an attribute is not in the table");
            may_lack_members = true;
        }
        const bool is_group = entry.has_group_type() || entry.lists_members();
        if (is_group && may_lack_members) {
            entry.set_members_partial("not all attributes could be read");
        } else if (is_group) {
            entry.set_members_listed();
        }
        return entry;
    }

    void send_descriptors(const directory_entry& entry, std::uint64_t object) {
        std::vector<std::string_view> sent;
        const auto is_sent = [&sent](std::string_view name) {
            return std::count(sent.begin(), sent.end(), name) != 0;
        };
        for_each_attribute(object, [&](const snapshot_attribute& attribute, std::uint64_t at) {
            if (!attribute.is_descriptor || is_sent(attribute.name)) return;
            if (send_values(entry, attribute, at)) sent.push_back(attribute.name);
        });
        if (!is_sent(own_descriptor_attribute)) output_.send_bare(entry);
    }

    /// False if there is none.
    bool send_values(const directory_entry& entry, const snapshot_attribute& attribute,
                     std::uint64_t at) {
        // These attributes have one value, which is given as often as objects share it.
        if (at < size_ && values_.word_at(at) == 0) return false;
        values_.set_allowance(2 * limits::record_size);
        std::string_view fault = "it has several values";
        const auto send = [&](std::string_view value, std::uint64_t offset) {
            output_.begin(attribute.name).origin.offset = offset;
            output_.out().set_bytes(as_bytes(value));
            output_.send(entry);
        };
        if (at >= size_ || values_.word_at(at) == 1) fault = values_.read(at, attribute.type, send);
        if (fault.empty()) return true;
        output_.begin(attribute.name).origin.offset = std::min(at, size_);
        output_.out().set_failure({errc::damaged, "snapshot", fault});
        output_.send(entry);
        return true;
    }

    snapshot_values values_;
    directory_output& output_;
    std::uint64_t size_;
    std::uint64_t table_offset_ = 0;
    std::vector<snapshot_attribute> attributes_;
    std::vector<std::uint64_t> objects_;

    /// How many objects fit max_kept. The second pass reports those that the first had to skip.
    std::size_t affordable_objects_ = 0;
    membership_index members_;
};

}  // namespace

bool is_snapshot(byte_span start) noexcept {
    return as_text(start).starts_with(std::string_view("win-ad-ob\0", 10));
}

result<void> read_snapshot(const byte_source& source, directory_output& output) {
    return snapshot_reader(source, output).read();
}

}  // namespace secdesc
