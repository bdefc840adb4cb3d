// The state of printing one descriptor or ACE. Output is either whole, or taken back by finish().
#pragma once

#include "descriptor/core/dispatch.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/text_writer.hpp"
#include "descriptor/sddl/alias_table.hpp"
#include "descriptor/sddl/codes.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc {

class claim_view;

/// Prints one descriptor or ACE. print.cpp has the ACEs, and print_data.cpp their conditions and
/// attributes.
class sddl_printer {
public:
    /// The SID of an account up to its RID.
    using domain_bytes = std::array<std::uint8_t, 24>;

    sddl_printer(std::string& out, const sid_bases& bases) noexcept
        : out_(out),
          start_(out.size()),
          bases_(bases),
          last_aliased_rid_(bases.domain || bases.machine || bases.root ? known_rids().back().rid
                                                                        : 0) {}

    // Each returns false if something has no SDDL form.
    bool print_descriptor(const descriptor_view& view);
    bool print_ace(ace_view ace);
    bool print_data(ace_view ace);

    /// Completes the output, or takes it back.
    result<sddl_caveats> finish(bool is_printed);

private:
    struct ace_range {
        const std::uint8_t* first;
        std::size_t count;
    };

    bool print_acl(const descriptor_view& view, const acl_facts& facts);

    // These return the ACEs that are left.
    template <instruction_set Set>
    ace_range print_usual_aces(ace_range aces);
    ace_range print_usual_portable(ace_range aces);
    SECDESC_AVX2_IF_ANY ace_range print_usual_avx2(ace_range aces);

    bool print_ace_tail(ace_view ace);
    [[nodiscard]] bool has_last_domain(sid_view id) const noexcept;
    char* write_trustee(char* out, sid_view id) noexcept;
    char* write_other_trustee(char* out, sid_view id) noexcept;
    void put_trustee(sid_view id);

    bool print_condition(byte_span data);
    bool print_predicate(const condition_term& term);
    bool print_operand(const operand& token);
    void print_integer(const operand& token);
    void print_local_name(byte_span name);
    void print_escaped_name(byte_span name);
    bool print_string(byte_span text);
    void print_octets(byte_span octets);
    bool print_attribute(byte_span data);
    bool print_claim_value(claim_type type, byte_span value);

    bool fail(std::string_view cause) noexcept {
        fault_ = cause;
        return false;
    }

    text_writer out_;
    std::size_t start_;
    const sid_bases& bases_;

    /// No higher RID has an alias such as DA. It is 0 if there are no bases.
    std::uint32_t last_aliased_rid_;

    const alias_table& aliases_ = alias_table::get();
    sddl_caveats caveats_;

    std::string_view fault_;
    std::string_view faulty_acl_;
    std::optional<ace_view> faulty_ace_;

    // Most long SIDs of a descriptor share a domain, so the text of the last one's prefix is kept.
    domain_bytes last_domain_{};
    short_text<48> last_domain_text_;
};

}  // namespace secdesc
