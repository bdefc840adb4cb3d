// What a row says if it is an entry of an event log: which event it is, and what each of its
// descriptors stands for.
#pragma once

#include "text/rows/objects.hpp"

namespace secdesc {

/// Nothing if the row is no event. A piece of one counts if it has a field that only events have.
std::optional<record_event> event_of(const row& whole);

/// The object that the event is about. Its details have the event.
value_context object_of_event(const row& whole, const record_event& event);

/// Whether the field is the row's best source for an old value, a new value or a reason.
bool is_main_descriptor(const row& whole, const field& each) noexcept;

/// Whether other text in such a field means that it was damaged or cut.
bool must_hold_descriptor(const row& whole, const field& each);

value_context context_of_main_descriptor(const row& whole, const field& each,
                                         const value_context& object);

/// Other fields may quote any descriptor, as a command line does, so they do not get the event's
/// object. `own` is what the field would have outside an event.
value_context context_of_other_field(value_context own, const record_event& event);

}  // namespace secdesc
