// The SIDs and ACEs of one descriptor as JSON. They are most of a record's text, so they are copied
// together from json_pieces, straight into the writer's buffer. write_usual_aces() must write
// exactly what write_any_ace() would.
#pragma once

#include "descriptor/core/dispatch.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/sddl/alias_table.hpp"
#include "output/json_pieces.hpp"
#include "output/json_writer.hpp"

#include <secdesc/claim.hpp>

namespace secdesc {

class ace_json {
public:
    /// `bases` are those under which conditions print. All arguments must outlive it.
    ace_json(json_writer& json, const record& subject, const naming& names, const sid_bases& bases);

    /// The member "owner", and "owner_name" if it has one.
    void write_owner();
    void write_group();

    /// Items of a list.
    void write_aces(const acl_view& acl);
    void write_any_ace(ace_view ace);

    /// Whether an ACE so far had bytes after its SID.
    [[nodiscard]] bool has_written_data() const noexcept { return has_written_data_; }

private:
    using ace_iterator = acl_view::iterator;

    // These move `place` to the first ACE that they leave to write_any_ace().
    template <instruction_set Set>
    void write_usual_aces(ace_iterator& place, const acl_view& acl);
    void write_usual_portable(ace_iterator& place, const acl_view& acl);
    SECDESC_AVX2_IF_ANY void write_usual_avx2(ace_iterator& place, const acl_view& acl);

    // These take the place at which to write, where there is room for an ACE, and return the end.
    template <instruction_set Set>
    char* write_rights(char* out, access_mask mask) const noexcept;
    template <instruction_set Set>
    char* write_sid_and_name(char* out, sid_view id, std::string_view name_key);
    template <instruction_set Set>
    char* write_guids(char* out, ace_view ace);
    template <instruction_set Set>
    char* write_guid_and_name(char* out, const guid& id, std::string_view name_key);
    template <instruction_set Set>
    char* write_known_sid(char* out, std::size_t index, std::string_view name_key) const noexcept;
    template <instruction_set Set>
    char* write_account_sid(char* out, sid_view id) noexcept;
    char* write_other_sid(char* out, sid_view id, std::string_view name_key);
    char* write_name(char* out, std::string_view key, std::string_view name);

    void write_sid_member(std::string_view key, std::string_view name_key, sid_view id);
    void write_data(ace_view ace);
    void write_attribute(const claim& attribute);

    json_writer& json_;
    const record& subject_;
    const naming& names_;
    const sid_bases& bases_;
    const json_pieces& pieces_ = json_pieces::get();
    const alias_table& aliases_ = alias_table::get();
    const rights_pieces& rights_;
    const bool has_named_sids_;
    const bool has_indexes_;
    bool has_written_data_ = false;

    // Accounts of one domain differ only in their last number, so the text before it is kept.
    sid_view last_account_;
    std::array<char, sid_text_room> last_domain_;  // Left unset until there is an account.
    std::size_t last_domain_size_ = 0;
};

}  // namespace secdesc
