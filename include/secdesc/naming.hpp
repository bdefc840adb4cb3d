// Names for SIDs and GUIDs.
#pragma once

#include <secdesc/guid.hpp>
#include <secdesc/sid.hpp>

#include <map>
#include <string>
#include <unordered_map>

namespace secdesc {

/// What SDDL's relative aliases, such as DA and LA, are relative to. An empty SID is not known.
struct SECDESC_API sid_bases {
    sid domain{};
    sid machine{};
    sid root{};  ///< The forest's root domain. By default, the domain.

    /// Returns these bases, with a reserved stand-in for each that is not known. Under them any
    /// SDDL can be read, and prints back with its aliases, but its bytes then hold invented SIDs.
    /// See record::symbolic.
    [[nodiscard]] sid_bases with_placeholders() const noexcept;
};

/// Returns whether the SID was made from one of the stand-ins of sid_bases::with_placeholders.
SECDESC_API bool is_placeholder(sid_view id) noexcept;

/// Checks that the bytes hold no such SID. Fails with `missing_domain_sid` or
/// `missing_machine_sid`, and names the alias.
SECDESC_API result<void> require_no_placeholder(byte_span descriptor_bytes);

/// The built-in names of SIDs and GUIDs, those that were learnt from evidence, and the caller's
/// own. Its const members are safe to share between threads.
class SECDESC_API naming {
public:
    naming() = default;
    explicit naming(const sid_bases& bases) noexcept { set_bases(bases); }

    /// These get and set the SIDs that relative aliases and names are resolved against.
    [[nodiscard]] const sid_bases& bases() const noexcept { return bases_; }
    void set_bases(const sid_bases& bases) noexcept;

    /// These give a SID or a GUID a name, which takes precedence over any other.
    void add(sid_view id, std::string name);
    void add(const guid& id, std::string name);

    /// These add a name that evidence gives. A name from add() takes precedence over it, and so
    /// does the built-in name of a GUID or of a SID that is the same everywhere. It replaces an
    /// earlier learnt name only if it `is_certain`.
    void learn(sid_view id, std::string name, bool is_certain = true);
    void learn(const guid& id, std::string name);

    /// These return the name, or nothing if there is none. The text is valid until the naming is
    /// changed or destroyed.
    [[nodiscard]] std::string_view name_of(sid_view id) const noexcept;
    [[nodiscard]] std::string_view name_of(const guid& id) const noexcept;

    /// Returns whether add() or learn() has named any SID.
    [[nodiscard]] bool has_named_sids() const noexcept {
        return !sids_.empty() || !learnt_sids_.empty();
    }

    /// Reads the S-form, an SDDL alias, or a name in any case, with or without the part before its
    /// backslash. Fails with `syntax` if it is none of these, with `invalid_argument` if several
    /// SIDs have the name, and with `missing_domain_sid` or `missing_machine_sid` if it needs a
    /// base.
    [[nodiscard]] result<sid> find_sid(std::string_view text) const;

    /// Reads a GUID, or a name in any case. Fails with `syntax` if it is neither, and with
    /// `invalid_argument` if several learnt GUIDs have the name.
    [[nodiscard]] result<guid> find_guid(std::string_view text) const;

    /// Returns a number that changes whenever a name or a base does. Two namings with the same
    /// revision give the same names.
    [[nodiscard]] std::uint64_t revision() const noexcept { return revision_; }

private:
    void renew_revision() noexcept;

    sid_bases bases_;
    std::map<sid, std::string> sids_;
    std::map<guid, std::string> guids_;
    std::unordered_map<sid, std::string> learnt_sids_;
    std::map<guid, std::string> learnt_guids_;
    std::uint64_t revision_ = 0;
};

}  // namespace secdesc
