// The objects of a case in little memory. Each distinct descriptor is kept once, and an object is
// its name and a few numbers. Objects come in any order, so parents are known only after
// link_parents().
#pragma once

#include "questions/review/id_table.hpp"
#include "questions/review/progress_meter.hpp"

#include <secdesc/owned_record.hpp>

#include <deque>
#include <map>
#include <unordered_map>

namespace secdesc::surveying {

using object_id = std::uint32_t;
using subject_id = std::uint32_t;
using text_id = std::uint32_t;  ///< 0 is the empty text.

/// A descriptor with all else that lint takes into account. Objects that share one are reviewed
/// together.
struct subject {
    descriptor_view view{};
    object_kind kind = object_kind::unknown;
    std::string_view object_class{};
    bool is_sound = false;
    bool is_symbolic = false;
    bool is_fragment = false;
    std::size_t example = 0;  ///< The first record that had it.
};

/// The ACE of the DACL that has this index, if there is an index and such an ACE.
inline std::optional<ace_view> ace_at(const subject& security,
                                      std::optional<std::uint16_t> index) noexcept {
    return index ? security.view.dacl().find(*index) : std::nullopt;
}

/// What only directory objects and tasks have.
struct object_facts {
    sid account{};
    account_kind kind = account_kind::unknown;
    std::uint32_t control = 0;  ///< userAccountControl.
    bool has_admin_count = false;
    bool heads_partition = false;
    bool is_task = false;
    bool has_task_index_zero = false;
    text_id account_name = 0;
    text_id defined_class = 0;
};

struct case_object {
    std::string_view name{};
    std::string_view key{};  ///< The name as it is looked up.
    text_id file = 0;

    /// Objects of one volume, hive or export share it, and so do all in a directory.
    std::uint32_t scope = none;

    text_id value = none;       ///< None for an object's own descriptor.
    subject_id subject = none;  ///< None if it lacks a descriptor.
    object_id parent = none;
    object_id other_version = none;  ///< The next object of the same name.
    std::uint32_t facts = none;
    object_kind kind = object_kind::unknown;
    bool is_selected = true;
    bool is_in_directory = false;
    bool has_name = false;  ///< Otherwise `name` is its place in its input.
};

/// The number of separators in the object's name, which is about the number of its ancestors.
std::uint32_t depth_of(const case_object& object) noexcept;

class case_index {
public:
    /// Returns none for a record that was listed before.
    object_id add(const record& source, bool is_selected);

    /// Adds an object that has no parent, and is no one's parent.
    object_id add_apart(const record& source, subject_id security);

    subject_id intern_subject(const record& source);
    text_id intern_text(std::string_view text);

    /// Gives each object its parent. An object that is listed in several versions is no parent,
    /// unless just one of them is in the child's file.
    void link_parents(progress_meter& progress);

    /// The first version of an object, or none.
    [[nodiscard]] object_id find(std::uint32_t scope, std::string_view key,
                                 text_id value = none) const;

    /// None if no record had this text.
    [[nodiscard]] text_id find_text(std::string_view text) const;

    [[nodiscard]] object_id size() const noexcept {
        return static_cast<object_id>(objects_.size());
    }
    [[nodiscard]] std::size_t descriptor_count() const noexcept { return descriptors_.size(); }
    [[nodiscard]] subject_id subject_count() const noexcept {
        return static_cast<subject_id>(subjects_.size());
    }
    const case_object& operator[](object_id id) const noexcept { return objects_[id]; }
    [[nodiscard]] const subject& subject_at(subject_id id) const noexcept { return subjects_[id]; }
    [[nodiscard]] std::string_view text_at(text_id id) const noexcept { return texts_[id]; }

    /// For an object without a descriptor, the view has nothing that could be read.
    [[nodiscard]] const subject& subject_of(object_id id) const noexcept {
        static constexpr subject no_descriptor{};
        return objects_[id].subject == none ? no_descriptor : subjects_[objects_[id].subject];
    }
    [[nodiscard]] const object_facts& facts_of(object_id id) const noexcept;

    /// A record that has the subject, with the origin of the first object that had it.
    [[nodiscard]] record example_of(subject_id id) const {
        return examples_.at(subjects_[id].example);
    }

    /// The object as a record. Of its origin, it has the file, the name and the value.
    [[nodiscard]] record record_of(object_id id) const;

private:
    using subject_key = std::tuple<std::uint32_t, object_kind, text_id, unsigned>;

    std::string_view keep(std::string_view text);
    case_object describe(const record& source);
    std::uint32_t keep_facts(const record& source);
    std::uint32_t scope_of(text_id file, const record_origin& origin);
    bool merge_with_earlier(object_id first, const case_object& later);
    [[nodiscard]] object_id find_hashed(std::uint32_t hash, std::uint32_t scope,
                                        std::string_view key, text_id value) const;
    [[nodiscard]] object_id choose_parent(const case_object& child) const;

    std::deque<case_object> objects_;
    id_table by_name_;  // The first version of each object.
    std::deque<object_facts> facts_;
    std::map<std::pair<text_id, std::optional<std::uint64_t>>, std::uint32_t> scopes_;

    std::deque<subject> subjects_;
    std::map<subject_key, subject_id> subject_ids_;
    std::unordered_map<std::string_view, std::uint32_t> descriptors_;
    record_list examples_;

    std::deque<std::string> blocks_;
    std::vector<std::string_view> texts_{std::string_view{}};
    std::unordered_map<std::string_view, text_id> text_ids_;
};

/// The scope of all directory objects.
inline constexpr std::uint32_t directory_scope = 0;

}  // namespace secdesc::surveying
