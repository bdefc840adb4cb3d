// What Windows sets by itself on a host, and where a grant matters. Both are tables that go by
// location, trustee and rights, and docs/report.md lists them.
#pragma once

#include "questions/review/remarks.hpp"

namespace secdesc::surveying {

/// A remark at the place where it was set.
struct host_remark {
    const remark& cause;
    std::string location{};  ///< What object_table::location_of gives, and for a value a comma and
                             ///< its name.
    object_kind kind = object_kind::unknown;

    /// All that the place's own ACEs allow the trustee on the object itself.
    access_mask on_object = 0;

    /// All that they allow it on what inherits from the object.
    access_mask below = 0;

    sid_view ace_trustee{};  ///< Of the ACE that the remark is about.
    bool is_task_folder = false;
    bool is_on_system_volume = false;
};

/// Why Windows would have set this by itself. Empty if it would not.
std::string_view why_stock_on_host(const host_remark& found);

struct grant_effect {
    severity level = severity::medium;
    std::string_view sentence{};  ///< Empty if the grant is of no concern.
};

struct host_grant {
    object_kind kind = object_kind::unknown;
    access_mask granted = 0;
    bool is_for_broad_group = false;
    bool reaches_files_below = false;
};

/// What the grant lets its trustee do at a location.
grant_effect effect_of_grant(std::string_view location, const host_grant& grant);

/// False if no grant to a broad group has an effect on a file or a key at or below this location.
bool may_lead_to_sensitive_place(std::string_view location) noexcept;

/// Most sources do not tell a folder from a file.
constexpr object_kind family_of(object_kind kind) noexcept {
    return kind == object_kind::directory ? object_kind::file : kind;
}

}  // namespace secdesc::surveying
