// From rows of named fields to records. Every field goes to the scanner, whether or not its name
// means anything, so nothing is dropped: the names only supply the context.
#pragma once

#include "evidence/text/rows/event_accounts.hpp"
#include "evidence/text/rows/events.hpp"
#include "evidence/text/scan/scanner.hpp"

namespace secdesc {

class row_reader {
public:
    row_reader(emitter& out, text_scanner& scanner) noexcept : out_(out), scanner_(scanner) {}

    void read(const field_tree& tree);

private:
    void read_objects(const row& whole);
    void read_event(const row& whole, const record_event& event);
    void read_changes(const row& whole, const event_object& object);
    void read_other_event_fields(const row& whole, const record_event& event);
    void note_unread_time(std::string_view time);

    /// For a field that is meant to hold a descriptor. If it `is_required`, any other text is an
    /// error.
    void read_descriptor(const field_tree& tree, const field& each, const value_context& context,
                         bool is_required);

    /// For any other field.
    void search(const field_tree& tree, const field& each, function_ref<value_context()> context);

    emitter& out_;
    text_scanner& scanner_;
    event_accounts accounts_;
    bool has_noted_time_ = false;
};

}  // namespace secdesc
