#pragma once

#include "core/sid_text.hpp"
#include "core/simd.hpp"
#include "core/text_writer.hpp"
#include "sddl/codes.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc {

class claim_view;

/// Prints one descriptor or ACE. print.cpp has the ACEs, and print_data.cpp their conditions and attributes.
class sddl_printer {
public:
    sddl_printer(std::string& out, const sid_bases& bases) noexcept
        : out_(out), start_(out.size()), bases_(bases), has_bases_(bases.domain || bases.machine || bases.root) {}

    // Each returns false if something has no SDDL form.
    bool print_descriptor(const descriptor_view& view);
    bool print_ace(ace_view ace);
    bool print_data(ace_view ace);

    /// Completes the output, or takes it back.
    result<sddl_caveats> finish(bool is_printed);

private:
    bool print_acl(const descriptor_view& view, const acl_facts& facts);
    bool print_usual_ace(ace_view ace);
    bool print_ace_tail(ace_view ace);
    char* write_trustee(char* out, sid_view id) noexcept;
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
    bool has_bases_;
    instruction_set instructions_ = best_instruction_set();
    sddl_caveats caveats_;

    std::string_view fault_;
    std::string_view faulty_acl_;
    std::optional<ace_view> faulty_ace_;

    // Most long SIDs of a descriptor share a domain, so the text of the last one's prefix is kept.
    sid_view last_account_;
    short_text<48> last_domain_;
};

}  // namespace secdesc
