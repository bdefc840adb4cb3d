// The access token: who is asking in an access check.
#pragma once

#include <secdesc/acl_view.hpp>
#include <secdesc/claim.hpp>

#include <memory>
#include <string>
#include <vector>

namespace secdesc {

/// What a token holds. Nothing is implied, so Everyone matches only if it is listed. An empty SID
/// stands for none.
struct token_spec {
    sid user{};
    std::vector<sid> groups{};  ///< The enabled groups.

    /// The SIDs that match deny ACEs only. The user's own SID may be among them.
    std::vector<sid> deny_only{};

    std::vector<sid> restricted{};
    bool write_restricted = false;  ///< The restricting SIDs count for write access only.

    /// The enabled privileges, such as "SeBackupPrivilege".
    std::vector<std::string> privileges{};

    sid integrity{};  ///< With none, integrity is not checked.

    /// The token's mandatory policy. If it is false, integrity is not checked.
    bool no_write_up = true;

    sid trust{};  ///< S-1-19-type-level, for a protected process.

    sid package{};  ///< It makes the token an AppContainer.
    std::vector<sid> capabilities{};

    /// The token is a less privileged AppContainer, which ALL APPLICATION PACKAGES does not match.
    bool less_privileged = false;

    std::vector<claim> user_claims{};
    std::vector<claim> device_claims{};
    std::vector<claim> local_claims{};
    std::vector<sid> device_groups{};

    // For the objects that it creates.
    sid owner{};  ///< By default, the user.
    sid primary_group{};
    byte_vector default_dacl{};  ///< A self-relative descriptor, of which only the DACL counts.
};

/// Returns the standard spelling, as static text, of a privilege that is given in any case, with or
/// without "Se" and "Privilege". Fails with `invalid_argument` for an unknown one.
SECDESC_API result<std::string_view> find_privilege(std::string_view name);

namespace detail {
struct token_index;
}

/// A token that is ready for access checks: looking up a SID takes the same time however many it
/// holds. It never changes, so it is cheap to copy and safe to share between threads.
class SECDESC_API token {
public:
    /// Makes a token. Fails with `invalid_argument` for a missing user, an unknown privilege, a bad
    /// claim, or a SID of the wrong family for its place.
    static result<token> make(token_spec spec);

    /// Returns what the token holds. The reference is valid while the token or a copy of it lives.
    [[nodiscard]] const token_spec& spec() const noexcept SECDESC_LIFETIMEBOUND;

    /// Returns whether `id` is the user or an enabled group.
    [[nodiscard]] bool holds(sid_view id) const noexcept;

    /// Returns the default DACL, which is absent if the token has none. The view is valid while the
    /// token or a copy of it lives.
    [[nodiscard]] acl_view default_dacl() const noexcept SECDESC_LIFETIMEBOUND;

    /// For the evaluator.
    [[nodiscard]] const detail::token_index& index(detail::trusted_t /*tag*/) const noexcept {
        return *index_;
    }

private:
    explicit token(std::shared_ptr<const detail::token_index> index) noexcept
        : index_(std::move(index)) {}

    std::shared_ptr<const detail::token_index> index_;
};

}  // namespace secdesc
