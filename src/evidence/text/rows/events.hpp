// What a row says if it is an entry of an event log: which event it is, and what each of its
// descriptors stands for.
#pragma once

#include "evidence/text/rows/objects.hpp"

namespace secdesc {

/// Nothing if the row is no event. A piece of one counts if it has a field that only events have.
std::optional<record_event> event_of(const row& whole);

/// Whether the field is the row's best source for an old value, a new value or a reason.
bool is_main_descriptor(const row& whole, const field& each) noexcept;

/// What an event says about its main descriptors. It is worked out once, however many they are.
class event_object {
public:
    event_object(const row& whole, const record_event& event);

    /// Whether other text in the field means that it was damaged or cut.
    [[nodiscard]] bool must_hold_descriptor(const field& each) const noexcept;

    /// `value` is the field's own, without the blanks around it.
    [[nodiscard]] value_context context_of(const field& each, std::string_view value) const;

private:
    value_context object_;
    std::string attribute_;      // The directory attribute that was changed.
    event_side attribute_side_;  // Whether its value was added or deleted.
    bool is_identified_;         // The row has an event id or an object's name.
};

/// Other fields may quote any descriptor, as a command line does, so they do not get the event's
/// object. `own` is what the field would have outside an event.
value_context context_of_other_field(value_context own, const record_event& event);

}  // namespace secdesc
