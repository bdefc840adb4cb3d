// A record's context for people. The text may quote evidence: see printable().
#pragma once

#include <secdesc/naming.hpp>
#include <secdesc/record.hpp>

namespace secdesc {

/// "event 4670 (record 12) at 2024-01-02T03:04:05Z by PC\clerk (S-1-5-21-1-2-3-1001) with C:\a.exe
/// on PC".
std::string describe_event(const record_event& event, const naming& names);

/// "PC\clerk", or the name alone if the domain is not known.
std::string qualified_name(const account& principal);

/// A label and a text for each part of the context that the record has.
std::vector<std::pair<std::string_view, std::string>> context_in_words(const record& subject,
                                                                       const naming& names);

}  // namespace secdesc
