// The accounts that events name. A log names the same few in every event, so each is given only
// when it is new.
#pragma once

#include "evidence/text/emitter.hpp"
#include "evidence/text/rows/row.hpp"

#include <set>

namespace secdesc {

class event_accounts {
public:
    /// Sends a record without a descriptor for the event's subject, and one for its target.
    void send(const row& whole, const record_event& event, emitter& out);

private:
    bool is_new(const account& found, std::string_view computer);

    std::set<std::string> sent_;
    std::size_t sent_size_ = 0;
};

}  // namespace secdesc
