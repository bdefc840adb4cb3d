// A record as a line of JSON. json_aces.cpp writes its SIDs and ACEs, and context_json.cpp what the
// evidence says about the object.
#include "descriptor/decode/parts.hpp"
#include "descriptor/names/known_sids.hpp"
#include "descriptor/sddl/spelling.hpp"
#include "output/context_json.hpp"
#include "output/json_aces.hpp"
#include "output/pieces.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc {
namespace {

bool has_ace_data(const descriptor_view& view) noexcept {
    const auto takes_data = [](ace_view ace) { return ace.traits().data != ace_data::none; };
    const acl_view dacl = view.dacl();
    const acl_view sacl = view.sacl();
    return std::any_of(dacl.begin(), dacl.end(), takes_data) ||
           std::any_of(sacl.begin(), sacl.end(), takes_data);
}

void write_origin_and_context(json_writer& json, const record& subject) {
    json.key("origin").origin(subject.origin);
    if (subject.kind != object_kind::unknown) json.key("type").word(name_of(subject.kind));
    if (subject.occurrences != 0) json.key("count").number(subject.occurrences);
    write_context(json, subject);
}

void write_sizes(json_writer& json, std::size_t size, std::size_t trailing) {
    if (size != 0) json.key("size").number(size);
    json.key("trailing").number(trailing);
}

constexpr std::size_t acl_start_room = 160;

/// From the ACL's key to the bracket that opens its ACEs, or to its state if it has no bytes.
[[gnu::always_inline]] inline char* write_acl_start(char* out, std::string_view key,
                                                    const acl_view& acl) noexcept {
    out = write_text(write_key(out, key), R"({"state":")");
    // The size of a literal is known, which makes it quicker to copy.
    out = acl.state() == part_state::present ? write_text(out, "present")
                                             : copy_short(out, name_of(acl.state()));
    out = write_text(out, "\",");
    if (acl.bytes().empty()) return out;
    out = write_number_member(out, "revision", acl.revision());
    if (acl.state() == part_state::present)
        out = write_number_member(out, "slack", static_cast<std::uint32_t>(acl.slack().size()));
    return write_text(write_key(out, "aces"), "[");
}

/// Writes the members that follow from the descriptor, its type and the names.
class descriptor_json {
public:
    descriptor_json(json_writer& json, const record& subject, const naming& names)
        : json_(json),
          subject_(subject),
          view_(subject.view),
          names_(names),
          bytes_(view_.bytes()) {
        if (bytes_.empty() && view_.is_sound()) bytes_ = encoded_ = *encode(descriptor(view_));
        if (subject.symbolic)
            placeholder_bases_ = std::make_unique<sid_bases>(bases_for(names, true));
    }

    [[nodiscard]] std::size_t size() const noexcept { return bytes_.size(); }

    void write_brief() {
        if (subject_.symbolic) write_sddl(has_ace_data(view_));
        write_hex();
    }

    [[gnu::flatten]] void write_full() {
        ace_json aces(json_, subject_, names_, bases());
        if (view_.has_header()) write_control();
        if (view_.resource_manager() != 0)
            json_.key("resource_manager").number(view_.resource_manager());
        aces.write_owner();
        write_state_if_lost("owner_state", view_.owner_state());
        aces.write_group();
        write_state_if_lost("group_state", view_.group_state());
        write_acl(facts_of(acl_kind::dacl), aces);
        write_acl(facts_of(acl_kind::sacl), aces);
        write_sddl(aces.has_written_data());
        write_hex();
    }

private:
    [[nodiscard]] const sid_bases& bases() const noexcept {
        return placeholder_bases_ ? *placeholder_bases_ : names_.bases();
    }

    void write_control() {
        const control_pieces& control = json_pieces::get().control;
        json_.commit(control.write(json_.room(control.room()), view_.control()));
    }

    void write_state_if_lost(std::string_view key, part_state state) {
        if (is_lost(state)) json_.key(key).word(name_of(state));
    }

    /// Only the conditions and attributes of ACEs bring characters into SDDL that JSON must escape.
    [[gnu::noinline]] void write_sddl(bool has_data) {
        const auto append = [this](std::string& text) {
            return append_sddl(text, view_, bases()).has_value();
        };
        json_.key("sddl");
        if (!has_data) return json_.appended_word(append);
        std::string text;
        if (!append(text)) return json_.null();
        json_.string(text);
    }

    void write_hex() {
        json_.key("hex");
        if (subject_.symbolic || bytes_.empty()) return json_.null();
        json_.hex(bytes_);
    }

    [[gnu::always_inline]] void write_acl(const acl_facts& facts, ace_json& aces) {
        const acl_view acl = view_.acl(facts.kind);
        json_.commit(write_acl_start(json_.room(acl_start_room), facts.key, acl));
        if (!acl.bytes().empty()) {
            aces.write_aces(acl);
            json_.close(']');
        }
        if (!acl.slack().empty()) {
            const auto write_each = [&aces](ace_view ace) { aces.write_any_ace(ace); };
            if (const auto residue = acl.residue(); !residue.empty())
                json_.key("residue").list(residue, write_each);
        }
        json_.close('}');
    }

    json_writer& json_;
    const record& subject_;
    const descriptor_view& view_;
    const naming& names_;
    std::unique_ptr<sid_bases> placeholder_bases_;
    byte_vector encoded_;
    byte_span bytes_;
};

}  // namespace

void append_json(std::string& out, const record& subject, const naming& names) {
    json_writer json(out);
    descriptor_json members(json, subject, names);
    write_origin_and_context(json, subject);
    write_sizes(json, members.size(), subject.trailing);
    members.write_full();
    json.troubles(subject);
    json.end_line();
}

void append_descriptor_members(std::string& out, const record& subject, const naming& names) {
    json_writer json(out, json_writer::members_only);
    descriptor_json(json, subject, names).write_full();
    json.end_members();
}

void append_json_around(std::string& out, const record& subject,
                        std::string_view descriptor_members) {
    json_writer json(out);
    write_origin_and_context(json, subject);
    write_sizes(json, subject.view.bytes().size(), subject.trailing);
    json.members(descriptor_members);
    json.troubles(subject);
    json.end_line();
}

void append_brief_json(std::string& out, const record& subject, const naming& names) {
    json_writer json(out);
    write_origin_and_context(json, subject);
    descriptor_json(json, subject, names).write_brief();
    if (!subject.problems.empty() || !subject.warnings.empty()) json.troubles(subject);
    json.end_line();
}

void append_answer_json(std::string& out, const record& subject, std::string_view members) {
    json_writer json(out);
    json.key("origin").origin(subject.origin);
    json.members(members);
    json.troubles(subject);
    json.end_line();
}

}  // namespace secdesc
