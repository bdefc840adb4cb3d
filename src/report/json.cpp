// A record as a line of JSON.
#include "core/sid_text.hpp"
#include "decode/parts.hpp"
#include "names/known_sids.hpp"
#include "report/context_json.hpp"
#include "report/json_pieces.hpp"
#include "report/pieces.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>

namespace secdesc {
namespace {

template <std::size_t Size>
char* write_literal(char* out, const char (&text)[Size]) noexcept {  // NOLINT(*-avoid-c-arrays)
    return copy_fixed(out, static_cast<const char*>(text), Size - 1);
}

/// Ends a list of the names of `bits`, in place of the last item's comma.
char* close_bit_list(char* out, std::uint32_t bits) noexcept {
    return write_literal(bits != 0 ? out - 1 : out, "],");
}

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

    void write_full() {
        pieces_ = &json_pieces::get();
        if (view_.has_header()) write_control();
        if (view_.resource_manager() != 0)
            json_.key("resource_manager").number(view_.resource_manager());
        write_sid("owner", "owner_name", view_.owner());
        if (is_lost(view_.owner_state()))
            json_.key("owner_state").word(name_of(view_.owner_state()));
        write_sid("group", "group_name", view_.group());
        if (is_lost(view_.group_state()))
            json_.key("group_state").word(name_of(view_.group_state()));
        for (const acl_facts& facts : both_acls) write_acl(facts);
        write_sddl(has_written_data_);
        write_hex();
    }

private:
    /// For the keys and numbers around the pieces.
    static constexpr std::size_t spare_room = 128;

    [[nodiscard]] const sid_bases& bases() const noexcept {
        return placeholder_bases_ ? *placeholder_bases_ : names_.bases();
    }

    void write_control() {
        json_.direct(pieces_->control.longest() + text_pieces::overrun + spare_room,
                     [this](char* out) {
                         out = write_decimal(write_literal(out, R"("control":)"), view_.control());
                         out = pieces_->control.write(write_literal(out, R"(,"control_names":[)"),
                                                      view_.control());
                         return close_bit_list(out, view_.control());
                     });
    }

    void write_name(std::string_view key, std::string_view name) {
        if (!name.empty()) json_.key(key).string(name);
    }

    void write_sid(std::string_view key, std::string_view name_key, sid_view id) {
        json_.key(key);
        if (id.empty()) return json_.null();
        write_sid_and_name(id, name_key);
    }

    void write_guid(std::string_view key, std::string_view name_key,
                    const std::optional<guid>& id) {
        if (!id) return;
        json_.key(key).guid_text(*id);
        write_name(name_key, names_.name_of(*id));
    }

    /// Only the conditions and attributes of ACEs bring characters into SDDL that JSON must escape.
    void write_sddl(bool has_data) {
        const auto append = [this](std::string& text) {
            return append_sddl(text, view_, bases()).has_value();
        };
        json_.key("sddl");
        if (!has_data) return json_.appended_word(append);
        text_.clear();
        if (!append(text_)) return json_.null();
        json_.string(text_);
    }

    void write_hex() {
        json_.key("hex");
        if (subject_.symbolic || bytes_.empty()) return json_.null();
        json_.hex(bytes_);
    }

    void write_acl(const acl_facts& facts) {
        const acl_view acl = view_.acl(facts.kind);
        const auto write_each = [this, has_index = !view_.is_sound()](ace_view ace) {
            write_ace(ace, has_index);
        };
        json_.key(facts.key).open('{');
        json_.key("state").word(name_of(acl.state()));
        if (!acl.bytes().empty()) {
            json_.key("revision").number(acl.revision());
            if (acl.state() == part_state::present) json_.key("slack").number(acl.slack().size());
            json_.key("aces").list(acl, write_each);
        }
        if (const auto residue = acl.residue(); !residue.empty())
            json_.key("residue").list(residue, write_each);
        json_.close('}');
    }

    char* write_rights(char* out, ace_view ace) const noexcept {
        const access_mask mask = ace.mask();
        const bool is_label = ace.role() == ace_role::label;
        out =
            write_literal(write_decimal(write_literal(out, R"("mask":)"), mask), R"(,"rights":[)");
        out =
            (is_label ? pieces_->label_rights : pieces_->rights_of(subject_.kind)).write(out, mask);
        const bit_items& standard = pieces_->standard_rights;
        if (mask >> 24U != 0) return close_bit_list(standard.write(out, mask >> 16U), mask);
        out = standard.write_nibble<64>(out, 0, mask >> 16U);
        return close_bit_list(standard.write_nibble<32>(out, 1, mask >> 20U), mask);
    }

    /// Accounts of one domain differ only in their last number, so the text before it is kept.
    char* write_account_sid(char* out, sid_view id) noexcept {
        constexpr std::size_t domain_size = 24;
        if (last_account_ &&
            std::memcmp(id.bytes().data(), last_account_.bytes().data(), domain_size) == 0) {
            out = last_domain_.write(out);
        } else {
            char* const start = std::exchange(out, secdesc::write_sid(out, id, id.size() - 1));
            std::memcpy(last_domain_.chars.data(), start, last_domain_.chars.size());
            last_domain_.size = static_cast<std::uint8_t>(out - start);
            last_account_ = id;
        }
        return write_decimal(write_literal(out, "-"), id.rid());
    }

    /// Writes the value of a SID's key, and its name if it has one.
    [[gnu::always_inline]] void write_sid_and_name(sid_view id, std::string_view name_key) {
        const std::string_view name = names_.name_of(id);
        if (is_account_sid(id) && !subject_.symbolic) {
            json_.direct(sid_text_room, [&](char* out) {
                return write_literal(write_account_sid(write_literal(out, "\""), id), "\",");
            });
            return write_name(name_key, name);
        }
        const known_sid* const known = name.empty() ? nullptr : find_known_sid(id);
        const bool has_builtin_name = known != nullptr && known->name.data() == name.data();
        if (!has_builtin_name) {
            json_.sid_text(id, subject_.symbolic);
            return write_name(name_key, name);
        }
        const auto index = static_cast<std::size_t>(known - known_sids().data());
        json_.direct(pieces_->ace_room,
                     [&](char* out) { return pieces_->known_sids.write<32>(out, index); });
        json_.key(name_key);
        json_.direct(pieces_->ace_room,
                     [&](char* out) { return pieces_->known_names.write<64>(out, index); });
    }

    [[gnu::flatten]] void write_ace(ace_view ace, bool has_index) {
        const bool is_known = ace.role() != ace_role::unknown;
        json_.direct(pieces_->ace_room + spare_room, [&](char* out) {
            *out++ = '{';
            if (has_index)
                out = write_literal(write_decimal(write_literal(out, R"("index":)"), ace.index()),
                                    ",");
            out = pieces_->types.write<64>(out, static_cast<std::size_t>(ace.type()));
            const bool is_filter = ace.type() == ace_type::access_filter;
            out = (is_filter ? pieces_->filter_flags : pieces_->flags).write<96>(out, ace.flags());
            return is_known ? write_literal(write_rights(out, ace), R"("sid":)") : out;
        });
        if (is_known) write_sid_and_name(ace.sid(), "name");
        if (ace.traits().body != ace_body::plain) {
            write_guid("object_type", "object_type_name", ace.object_type());
            write_guid("inherited_object_type", "inherited_object_type_name",
                       ace.inherited_object_type());
            if (ace.server_sid()) write_sid("server_sid", "server_name", ace.server_sid());
        }
        if (ace.traits().data != ace_data::none || !ace.data().empty()) write_data(ace);
        json_.close_filled('}');
    }

    [[gnu::noinline]] void write_data(ace_view ace) {
        const ace_data kind = ace.traits().data;
        const bool is_padding = kind == ace_data::none && ace.role() != ace_role::unknown;
        has_written_data_ = true;
        if (!subject_.symbolic) json_.key(is_padding ? "padding" : "data").hex(ace.data());
        text_.clear();
        if (kind == ace_data::condition && append_sddl_data(text_, ace, bases()) && !text_.empty())
            json_.key("condition").string(text_);
        if (kind != ace_data::attribute) return;
        const auto attribute = decode_claim(ace.data());
        if (!attribute) return;
        json_.key("attribute").open('{');
        json_.key("name").string(attribute->name);
        json_.key("type").word(name_of(attribute->type));
        json_.key("flags").number(attribute->flags);
        json_.key("values").list(attribute->values, [this](const claim_value& value) {
            std::visit([this](const auto& held) { this->write_value(held); }, value);
        });
        json_.close('}');
    }

    void write_value(std::int64_t number) { json_.signed_number(number); }
    void write_value(std::uint64_t number) { json_.number(number); }
    void write_value(bool truth) { json_.boolean(truth); }
    void write_value(const std::string& text) { json_.string(text); }
    void write_value(const sid& id) { json_.sid_text(id, subject_.symbolic); }
    void write_value(const byte_vector& octets) { json_.hex(octets); }

    json_writer& json_;
    const record& subject_;
    const descriptor_view& view_;
    const naming& names_;
    const json_pieces* pieces_ = nullptr;
    std::unique_ptr<sid_bases> placeholder_bases_;
    byte_vector encoded_;
    byte_span bytes_;
    std::string text_;
    sid_view last_account_;
    short_text<48> last_domain_;
    bool has_written_data_ = false;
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
