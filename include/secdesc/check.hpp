// From a question about access to the request that answers it for one record. The command, C and
// Python all ask through request_for(), so they cannot disagree.
#pragma once

#include <secdesc/judge.hpp>
#include <secdesc/naming.hpp>
#include <secdesc/schema.hpp>

namespace secdesc {

/// What is asked, whatever the record. access_request describes the members that it has too.
struct check_question {
    wanted_rights want{};  ///< By default, anything.
    /// An attribute, a property set or an extended right, in place of `object_types`.
    std::string attribute{};
    std::span<const object_type> object_types{};
    sid self{};  ///< By default, the SID of the account that a directory object stands for.
    std::span<const central_policy> policies{};
    const token* server = nullptr;
    rule_set rules = rule_set::windows;
    bool backup_intent = false;
    bool all_callback_types = true;
    judge_options judging{};
};

/// An access_request with the object type list that was made for it.
class check_request {
public:
    check_request(const access_request& request, std::vector<object_type> own_types) noexcept
        : request_(request), own_types_(std::move(own_types)) {}

    /// The request is valid while this, the question and the record live.
    [[nodiscard]] access_request get() const noexcept SECDESC_LIFETIMEBOUND {
        access_request request = request_;
        if (!own_types_.empty()) request.object_types = own_types_;
        return request;
    }

private:
    access_request request_;
    std::vector<object_type> own_types_;
};

/// Returns the request for a record, or nothing if the rights are named for another type of object.
/// Fails with `invalid_argument` for an attribute of what is no directory object, and as
/// object_types_for does.
SECDESC_API result<std::optional<check_request>> request_for(const record& subject,
                                                             const check_question& question,
                                                             const directory_schema& schema = {},
                                                             const naming& names = {});

/// The object type list that asks about one attribute of a directory object: its class, the
/// attribute's property set and the attribute. It takes a property set, an extended right or a GUID
/// too, and fails as naming::find_guid does.
SECDESC_API result<std::vector<object_type>> object_types_for(const record& subject,
                                                              std::string_view attribute,
                                                              const directory_schema& schema,
                                                              const naming& names);

/// What a request means for one attribute: "read" and "write" are the rights to read and write that
/// property.
constexpr access_mask rights_on_attribute(access_mask desired) noexcept {
    constexpr generic_mapping of_property{.read = 0x10, .write = 0x20};
    const access_mask read_and_write = desired & of_property.known_bits();
    return (desired & ~read_and_write) | of_property.map(read_and_write);
}

}  // namespace secdesc
