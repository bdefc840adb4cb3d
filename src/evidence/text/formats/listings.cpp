#include "evidence/text/formats/listings.hpp"

#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

/// "BUILTIN\Users:(OI)(CI)(RX)", and for cacls "BUILTIN\Users:(OI)(CI)R" or "BUILTIN\Users:F".
bool is_icacls_entry(std::string_view line) noexcept {
    const std::size_t colon = line.rfind(':');
    if (colon == npos || colon < 3) return false;
    const std::string_view rights = from(line, colon + 1);
    const auto is_rights_char = [](char c) { return is_upper(c) || is_one_of(c, "(),"); };
    if (skip_while(rights, 0, is_rights_char) != rights.size()) return false;
    const bool is_simple =
        rights.size() == 1 && is_one_of(rights[0], "FCRWN") && contains(line, "\\");
    const bool opens_code = rights.starts_with('(') && is_upper(char_at(rights, 1));
    return is_simple || (opens_code && contains(rights, ")"));
}

/// "ACL:DOMAIN\user:ALLOWED/OI|CI/FULL", or with numbers.
bool is_smbcacls_entry(std::string_view line) noexcept {
    const std::string_view rights = from(line, line.rfind(':'));
    return line.starts_with("ACL:") && std::count(rights.begin(), rights.end(), '/') == 2;
}

/// "BUILTIN\Users Allow  ReadAndExecute, Synchronize", as in the table of Get-Acl.
bool is_get_acl_entry(std::string_view line) noexcept {
    return contains(line, "\\") && (contains(line, " Allow  ") || contains(line, " Deny  "));
}

/// "RW BUILTIN\Administrators", or with -l "[0] ACCESS_ALLOWED_ACE_TYPE: BUILTIN\Users".
bool is_accesschk_entry(std::string_view line) noexcept {
    const bool is_brief = line.starts_with("RW ") && contains(line, "\\");
    const bool is_full = line.starts_with('[') && contains(line, "] ACCESS_ALLOWED_ACE_TYPE: ");
    return is_brief || is_full;
}

struct listing_format {
    bool (*is_entry)(std::string_view line) noexcept;
    std::string_view advice;
};

constexpr auto listing_formats = std::to_array<listing_format>({
    {is_smbcacls_entry,
     "this listing of smbcacls or getcifsacl is no descriptor: export SDDL with 'smbcacls --sddl', "
     "or the bytes with 'getfattr -e hex -n system.cifs_acl'"},
    {is_icacls_entry,
     "this listing of icacls or cacls has names and no SIDs, so it is no descriptor: export SDDL "
     "with 'icacls PATH /save FILE'"},
    {is_get_acl_entry,
     "this listing of Get-Acl has names and no SIDs, so it is no descriptor: export SDDL with "
     "'Get-Acl PATH | Format-List Path, Sddl'"},
    {is_accesschk_entry,
     "this listing of AccessChk has names and no SIDs, so it is no descriptor: export SDDL with "
     "'accesschk -L', 'icacls PATH /save FILE' or 'sc sdshow SERVICE'"},
});

}  // namespace

std::optional<error> advice_for_listing(const text_line& line) {
    for (const listing_format& each : listing_formats) {
        if (!each.is_entry(trim(line.text()))) continue;
        const std::uint64_t number = line.place_of(0).line;
        return error{.code = errc::no_descriptor, .cause = each.advice, .line = number};
    }
    return std::nullopt;
}

}  // namespace secdesc
