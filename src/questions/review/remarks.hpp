// Lint results that do not depend on the location of an object. Placing a remark at an object makes
// a finding of it.
#pragma once

#include "questions/lint/statement.hpp"
#include "questions/review/objects.hpp"

#include <secdesc/accounts.hpp>

namespace secdesc::surveying {

namespace codes {
inline constexpr std::string_view drift = "inheritance-drift";
inline constexpr std::string_view delegation = "delegation";
inline constexpr std::string_view sensitive_grant = "sensitive-grant";
inline constexpr std::string_view unreadable = "unreadable";
inline constexpr std::string_view orphan = "orphaned-sid";
inline constexpr std::string_view blocked = "inheritance-blocked";
inline constexpr std::string_view hidden = "hidden-object";
inline constexpr std::string_view broad_write = "broad-write";
}  // namespace codes

struct remark : statement {
    severity level = severity::low;
    std::optional<std::uint16_t> ace{};  ///< In the DACL.
    bool gives_control = false;  ///< It is of high severity on an object that controls a domain.
    std::string_view stock_reason{};  ///< Set if it is stock wherever it lies.
};

/// Remarks in a row, gravest first.
struct remark_range {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

/// All the remarks of a case.
class remark_store {
public:
    remark_range add(std::vector<remark> remarks);
    const remark& operator[](std::uint32_t id) const noexcept { return remarks_[id]; }

private:
    std::deque<remark> remarks_;
};

/// Lint's findings, and a candidate for `delegation` or `sensitive-grant` for each ACE that passes
/// the test, and on a host for the owner.
std::vector<remark> remarks_on(const record& subject, const naming& names,
                               function_ref<bool(ace_view)> test);

/// For an attribute that lists who may act for a computer, or read a managed password. Empty for
/// any other.
std::vector<remark> remarks_on_attribute(std::string_view attribute,
                                         const object_security& security);

/// Adds a remark for each ACE whose trustee's own account database lacks it.
void add_orphans(const object_security& security, const account_index& accounts,
                 std::vector<remark>& remarks);

/// SYSTEM, Administrators, the domain controllers, and the administrators of any domain.
bool is_administrative(sid_view id) noexcept;

/// The rights of an ACE with its generic bits mapped.
access_mask mapped_rights(ace_view ace, object_kind kind) noexcept;

/// What an ACE in a directory allows or denies, and where. Its wording is "X may reset ...".
statement state_delegation(ace_view ace, bool is_symbolic);
std::string word_delegation(const statement& said, const naming& names);

/// The rights in a directory that only read.
inline constexpr access_mask directory_reads = 0x20094;

}  // namespace secdesc::surveying
