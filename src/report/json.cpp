// A record as a line of JSON.
#include "decode/parts.hpp"
#include "names/bit_names.hpp"
#include "names/known_sids.hpp"
#include "report/context_json.hpp"

#include <secdesc/report.hpp>
#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>

namespace secdesc {
namespace {

class record_json {
public:
    record_json(std::string& out, const record& subject, const naming& names)
        : json_(out),
          subject_(subject),
          view_(subject.view),
          names_(names),
          bases_(bases_for(names, subject.symbolic)),
          bytes_(view_.bytes()) {
        if (bytes_.empty() && view_.is_sound()) bytes_ = encoded_ = *encode(descriptor(view_));
        json_.key("origin").origin(subject.origin);
        if (subject.kind != object_kind::unknown) json_.key("type").word(name_of(subject.kind));
        if (subject.occurrences != 0) json_.key("count").number(subject.occurrences);
        write_context(json_, subject);
    }

    void write_brief() {
        if (subject_.symbolic) write_sddl();
        write_hex();
        if (!subject_.problems.empty() || !subject_.warnings.empty()) json_.troubles(subject_);
        json_.end_line();
    }

    void write_full() {
        if (!bytes_.empty()) json_.key("size").number(bytes_.size());
        json_.key("trailing").number(subject_.trailing);
        if (view_.has_header()) {
            json_.key("control").number(view_.control());
            write_bits("control_names", bit_namer::control(), view_.control());
        }
        if (view_.resource_manager() != 0) json_.key("resource_manager").number(view_.resource_manager());
        write_sid("owner", "owner_name", view_.owner());
        if (is_lost(view_.owner_state())) json_.key("owner_state").word(name_of(view_.owner_state()));
        write_sid("group", "group_name", view_.group());
        if (is_lost(view_.group_state())) json_.key("group_state").word(name_of(view_.group_state()));
        for (const acl_facts& facts : both_acls) write_acl(facts);
        write_sddl();
        write_hex();
        json_.troubles(subject_);
        json_.end_line();
    }

private:
    void write_bits(std::string_view key, const bit_namer& namer, std::uint32_t bits) {
        json_.key(key).open('[');
        namer.for_each(bits, [this](std::string_view word) { json_.word(word); });
        json_.close(']');
    }

    void write_name(std::string_view key, std::string_view name) {
        if (!name.empty()) json_.key(key).string(name);
    }

    void write_sid(std::string_view key, std::string_view name_key, sid_view id) {
        json_.key(key).sid_text(id, subject_.symbolic);
        write_name(name_key, names_.name_of(id));
    }

    void write_guid(std::string_view key, std::string_view name_key, const std::optional<guid>& id) {
        if (!id) return;
        json_.key(key).guid_text(*id);
        write_name(name_key, names_.name_of(*id));
    }

    void write_sddl() {
        text_.clear();
        json_.key("sddl");
        if (!append_sddl(text_, view_, bases_)) return json_.null();
        json_.string(text_);
    }

    void write_hex() {
        json_.key("hex");
        if (subject_.symbolic || bytes_.empty()) return json_.null();
        json_.hex(bytes_);
    }

    void write_acl(const acl_facts& facts) {
        const acl_view acl = view_.acl(facts.kind);
        const auto write_each = [this](ace_view ace) { write_ace(ace); };
        json_.key(facts.key).open('{');
        json_.key("state").word(name_of(acl.state()));
        if (!acl.bytes().empty()) {
            json_.key("revision").number(acl.revision());
            if (acl.state() == part_state::present) json_.key("slack").number(acl.slack().size());
            json_.key("aces").list(acl, write_each);
        }
        if (const auto residue = acl.residue(); !residue.empty()) json_.key("residue").list(residue, write_each);
        json_.close('}');
    }

    [[gnu::flatten]] void write_ace(ace_view ace) {
        json_.open('{');
        if (!view_.is_sound()) json_.key("index").number(ace.index());
        json_.key("type").number(static_cast<unsigned>(ace.type()));
        json_.key("type_name").word(ace.traits().name);
        json_.key("flags").number(ace.flags());
        write_bits("flag_names", bit_namer::flags(ace.type()), ace.flags());
        if (ace.role() != ace_role::unknown) {
            json_.key("mask").number(ace.mask());
            write_bits("rights", bit_namer::rights(subject_.kind, ace.role()), ace.mask());
            write_sid("sid", "name", ace.sid());
        }
        write_guid("object_type", "object_type_name", ace.object_type());
        write_guid("inherited_object_type", "inherited_object_type_name", ace.inherited_object_type());
        if (ace.server_sid()) write_sid("server_sid", "server_name", ace.server_sid());
        if (ace.traits().data != ace_data::none || !ace.data().empty()) write_data(ace);
        json_.close('}');
    }

    [[gnu::noinline]] void write_data(ace_view ace) {
        const ace_data kind = ace.traits().data;
        if (!subject_.symbolic)
            json_.key(kind == ace_data::none && ace.role() != ace_role::unknown ? "padding" : "data").hex(ace.data());
        text_.clear();
        if (kind == ace_data::condition && append_sddl_data(text_, ace, bases_) && !text_.empty())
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

    json_writer json_;
    const record& subject_;
    const descriptor_view& view_;
    const naming& names_;
    sid_bases bases_;
    byte_vector encoded_;
    byte_span bytes_;
    std::string text_;
};

}  // namespace

void append_json(std::string& out, const record& subject, const naming& names) {
    record_json(out, subject, names).write_full();
}
void append_brief_json(std::string& out, const record& subject, const naming& names) {
    record_json(out, subject, names).write_brief();
}

}  // namespace secdesc
