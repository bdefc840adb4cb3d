// Access masks (MS-DTYP 2.4.3), and the kinds of object that give their low bits a meaning.
#pragma once

#include <cstdint>

namespace secdesc {

using access_mask = std::uint32_t;

/// The bits that mean the same on every object.
namespace rights {
inline constexpr access_mask delete_object = 0x0001'0000;
inline constexpr access_mask read_control = 0x0002'0000;
inline constexpr access_mask write_dac = 0x0004'0000;
inline constexpr access_mask write_owner = 0x0008'0000;
inline constexpr access_mask synchronize = 0x0010'0000;
inline constexpr access_mask system_security = 0x0100'0000;
inline constexpr access_mask maximum_allowed = 0x0200'0000;
inline constexpr access_mask generic_all = 0x1000'0000;
inline constexpr access_mask generic_execute = 0x2000'0000;
inline constexpr access_mask generic_write = 0x4000'0000;
inline constexpr access_mask generic_read = 0x8000'0000;
inline constexpr access_mask generic_bits = 0xF000'0000;
}  // namespace rights

/// The mask of a mandatory label.
namespace label_policy {
inline constexpr access_mask no_write_up = 1;
inline constexpr access_mask no_read_up = 2;
inline constexpr access_mask no_execute_up = 4;
}  // namespace label_policy

/// What the four generic rights stand for on one kind of object. A mask of 0 is not known.
struct generic_mapping {
    access_mask read = 0;
    access_mask write = 0;
    access_mask execute = 0;
    access_mask all = 0;

    /// Returns the generic bits that this mapping can replace.
    [[nodiscard]] constexpr access_mask known_bits() const noexcept {
        return (read != 0 ? rights::generic_read : 0) | (write != 0 ? rights::generic_write : 0) |
               (execute != 0 ? rights::generic_execute : 0) | (all != 0 ? rights::generic_all : 0);
    }

    /// Returns whether this mapping knows every generic bit in `mask`.
    [[nodiscard]] constexpr bool can_map(access_mask mask) const noexcept {
        return (mask & rights::generic_bits) == 0 ||
               (mask & rights::generic_bits & ~known_bits()) == 0;
    }

    /// Returns `mask` with its generic bits replaced. One that is not known is dropped, so ask
    /// can_map() first.
    [[nodiscard]] constexpr access_mask map(access_mask mask) const noexcept {
        if ((mask & rights::generic_bits) == 0) return mask;
        const auto when = [mask](access_mask bit, access_mask meaning) {
            return (mask & bit) != 0 ? meaning : 0;
        };
        const access_mask mapped =
            when(rights::generic_read, read) | when(rights::generic_write, write) |
            when(rights::generic_execute, execute) | when(rights::generic_all, all);
        return (mask | mapped) & ~rights::generic_bits;
    }
};

/// What a descriptor protects. The descriptor itself does not say.
enum class object_kind : std::uint8_t {
    unknown,
    file,
    directory,  ///< A folder.
    key,
    ad,  ///< An Active Directory object.
    service,
    scm,  ///< The service control manager.
    share,
    pipe,
    task,
    printer,
    process,
    thread,
    token,
    wmi,
    com,
    eventlog,
    device,      ///< It has the rights of a file.
    wnf,         ///< A state of the Windows Notification Facility.
    etw,         ///< An event tracing provider or session, or a WMI data block.
    firewall,    ///< An object of the Windows Filtering Platform.
    url,         ///< A URL reservation of HTTP.sys.
    server,      ///< A group of calls to the Server service. Each group has rights of its own.
    rdp,         ///< A Remote Desktop listener.
    remote_sam,  ///< The gate for remote calls to the SAM, which READ_CONTROL opens.
    sam_server,
    sam_domain,
    sam_user,
    sam_alias,  ///< A local group.
    sam_group,
    lsa_policy,
    lsa_account,
    lsa_secret,
};

}  // namespace secdesc
