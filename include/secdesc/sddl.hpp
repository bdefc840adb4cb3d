// The Security Descriptor Definition Language (MS-DTYP 2.5.1), as Windows prints and reads it.
#pragma once

#include <secdesc/descriptor.hpp>
#include <secdesc/naming.hpp>

#include <string>
#include <vector>

namespace secdesc {

/// The ways in which printed text says less than the bytes do. Windows does not report these.
struct SECDESC_API sddl_caveats {
    bool surplus_bytes = false;    ///< Bytes after a SID were left out.
    bool dropped_flags = false;    ///< Audit flags on another kind of ACE were left out.
    bool misplaced_ace = false;    ///< An ACE stands in the wrong kind of ACL.
    bool ill_formed_text = false;  ///< A string was not valid UTF-16, and has U+FFFD in it.
    bool control_chars = false;    ///< A string holds characters that are unsafe to show.
    bool one_way = false;          ///< The parser would refuse the text, or read it differently.

    /// Returns whether any caveat is set.
    [[nodiscard]] bool any() const noexcept {
        return surplus_bytes || dropped_flags || misplaced_ace || ill_formed_text ||
               control_chars || one_way;
    }

    /// Returns a sentence of static text for each caveat that is set.
    [[nodiscard]] std::vector<std::string_view> messages() const;
};

/// Appends what Windows would print, in UTF-8. With `bases`, the SIDs under them print as aliases
/// such as DA. It allocates nothing if `out` has room. Fails with `damaged` or `no_sddl_form`, and
/// then leaves `out` as it was.
SECDESC_API result<sddl_caveats> append_sddl(std::string& out, const descriptor_view& view);
SECDESC_API result<sddl_caveats> append_sddl(std::string& out, const descriptor_view& view,
                                             const sid_bases& bases);

/// Appends one ACE in its parentheses. Fails with `no_sddl_form`.
SECDESC_API result<sddl_caveats> append_sddl(std::string& out, ace_view ace,
                                             const sid_bases& bases = {});

/// Appends only the condition or the resource attribute of an ACE, and nothing if it has neither.
/// Fails with `no_sddl_form`.
SECDESC_API result<sddl_caveats> append_sddl_data(std::string& out, ace_view ace,
                                                  const sid_bases& bases = {});

/// Returns the text that append_sddl would append, without the caveats, and fails as it does.
SECDESC_API result<std::string> to_sddl(const descriptor_view& view, const sid_bases& bases = {});

/// Does the same for an owning descriptor, which may be a temporary: `to_sddl(*parse_sddl(text))`.
template <detail::one_of<descriptor> Descriptor>
result<std::string> to_sddl(const Descriptor& source, const sid_bases& bases = {}) {
    return to_sddl(source.view(), bases);
}

/// Replaces the contents of `out` with the bytes that Windows would make of UTF-8 `text`. Returns a
/// view that is valid until `out` is changed or destroyed. Fails with `syntax`, `too_large`,
/// `missing_domain_sid` or `missing_machine_sid`, and gives the column and what was expected there.
/// A number that Windows would saturate or wrap is refused.
SECDESC_API result<descriptor_view> compile_sddl(std::string_view text, byte_vector& out);
SECDESC_API result<descriptor_view> compile_sddl(std::string_view text, byte_vector& out,
                                                 const sid_bases& bases);

/// Reads SDDL into a descriptor that owns its bytes, and fails as compile_sddl does. Keep the
/// result in a variable for as long as its view is used.
SECDESC_API result<descriptor> parse_sddl(std::string_view text, const sid_bases& bases = {});

/// Reads one ACE in its parentheses, for either kind of ACL. Fails as compile_sddl does.
SECDESC_API result<ace> parse_ace(std::string_view text, const sid_bases& bases = {});

/// Reads a condition in its parentheses, and returns it as the data of an ACE. Fails as
/// compile_sddl does.
SECDESC_API result<byte_vector> parse_condition(std::string_view text, const sid_bases& bases = {});

}  // namespace secdesc
