// The Security Descriptor Definition Language (MS-DTYP 2.5.1), as Windows prints and reads it.
#pragma once

#include <secdesc/descriptor.hpp>
#include <secdesc/naming.hpp>

#include <string>
#include <vector>

namespace secdesc {

/// Where printed text says less than the bytes do. Windows keeps silent about these.
struct SECDESC_API sddl_caveats {
    bool surplus_bytes = false;    ///< Bytes after a SID were left out.
    bool dropped_flags = false;    ///< Audit flags on another kind of ACE were left out.
    bool misplaced_ace = false;    ///< An ACE stands in the wrong kind of ACL.
    bool ill_formed_text = false;  ///< A string was not valid UTF-16, and has U+FFFD in it.
    bool control_chars = false;    ///< A string holds characters that are unsafe to show: see printable().
    bool one_way = false;          ///< The parser would refuse the text, or read it differently.

    [[nodiscard]] bool any() const noexcept {
        return surplus_bytes || dropped_flags || misplaced_ace || ill_formed_text || control_chars || one_way;
    }

    /// A sentence for each that is set.
    [[nodiscard]] std::vector<std::string_view> messages() const;
};

/// Appends what Windows would print, in UTF-8. It allocates nothing if `out` has room.
/// It fails with `damaged` or `no_sddl_form`, and then leaves `out` as it was.
SECDESC_API result<sddl_caveats> append_sddl(std::string& out, const descriptor_view& view);
SECDESC_API result<sddl_caveats> append_sddl(std::string& out, const descriptor_view& view, const sid_bases& bases);

/// One ACE, in its parentheses.
SECDESC_API result<sddl_caveats> append_sddl(std::string& out, ace_view ace, const sid_bases& bases = {});

/// Only the last field of an ACE: its condition or its resource attribute. Nothing for an ACE with neither.
SECDESC_API result<sddl_caveats> append_sddl_data(std::string& out, ace_view ace, const sid_bases& bases = {});

SECDESC_API result<std::string> to_sddl(const descriptor_view& view, const sid_bases& bases = {});

/// Replaces the contents of `out` with the bytes that Windows would make of UTF-8 `text`, and returns a view of them.
/// An error has the column and what was expected there. A number that Windows would saturate or wrap is refused.
SECDESC_API result<descriptor_view> compile_sddl(std::string_view text, byte_vector& out);
SECDESC_API result<descriptor_view> compile_sddl(std::string_view text, byte_vector& out, const sid_bases& bases);

/// The same, as a descriptor to edit.
SECDESC_API result<descriptor> parse_sddl(std::string_view text, const sid_bases& bases = {});

/// One ACE in its parentheses, for either kind of ACL.
SECDESC_API result<ace> parse_ace(std::string_view text, const sid_bases& bases = {});

/// A condition in its parentheses, as the data of an ACE.
SECDESC_API result<byte_vector> parse_condition(std::string_view text, const sid_bases& bases = {});

}  // namespace secdesc
