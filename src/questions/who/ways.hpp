// The access checks that answer a question on one record.
#pragma once

#include <secdesc/who.hpp>

namespace secdesc::who {

/// One right that is needed. Any one of its masks will do.
struct needed_right {
    std::vector<access_mask> any_of;
    std::vector<object_type> types;
};

/// Rights that are all needed.
using way = std::vector<needed_right>;

/// The ways to do what was asked, of which any one will do. Empty if the question does not apply to
/// the record.
std::vector<way> ways_for(const record& subject, const who_question& question,
                          const directory_schema& schema, const naming& names);

/// Whether the record is taken for a directory object: it is one, or it is bare and the question is
/// about one.
bool is_directory_question(const record& subject, const who_question& question) noexcept;

/// Whether the record is the root of a domain. A DNS partition has the same class, but holds no
/// accounts.
bool heads_domain(const record& subject) noexcept;

}  // namespace secdesc::who
