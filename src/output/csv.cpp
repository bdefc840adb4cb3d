// A record as rows of CSV (RFC 4180), one for each ACE.
#include "descriptor/core/guid_text.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/text_writer.hpp"
#include "descriptor/decode/parts.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/known_sids.hpp"
#include "evidence/record/name_text.hpp"
#include "output/context_words.hpp"
#include "output/pieces.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>
#include <secdesc/text.hpp>

namespace secdesc {
namespace {

constexpr std::string_view header =
    "file,volume,line,offset,security_id,record,name,value,deleted,count,"
    "type,owner,owner_name,group,group_name,control,dacl_state,sacl_state,problems,"
    "acl,ace,ace_type,effect,flags,sid,trustee,mask,rights,object_type,object_type_name,"
    "inherited_object_type,inherited_object_type_name,server_sid,condition,"
    "event_id,event_record,event_time,event_side,actor,actor_name,process,computer,"
    "fragment,template,class,account_sid,account_name,account_kind,account_disabled\n";

constexpr std::size_t ace_columns = 15;
constexpr std::size_t usual_front_size = 500;
constexpr std::string_view empty_context = ",,,,,,,,,,,,,,,";

/// The cells that all rows of a record share: those before the ACE's, and those after.
struct shared_cells {
    std::string_view front;
    std::string_view back;
};

bool has_csv_context(const record& subject) noexcept {
    const bool is_marked = subject.is_fragment || subject.is_template;
    return is_marked || subject.origin.event || subject.account || !subject.object_class.empty();
}

bool would_run_as_formula(std::string_view text) noexcept {
    constexpr auto signs =
        std::to_array<std::string_view>({"=", "+", "-", "@", "＝", "＋", "－", "＠"});
    text = trim_left(text);
    return std::any_of(signs.begin(), signs.end(),
                       [text](std::string_view sign) { return text.starts_with(sign); });
}

/// Each cell is written with the comma that follows it.
class csv_writer {
public:
    csv_writer(std::string& out, const record& subject, const naming& names) noexcept
        : out_(out), subject_(subject), names_(names) {}

    void write_origin() {
        const record_origin& origin = subject_.origin;
        text(origin.file);
        for (const auto* const each : {&origin.volume, &origin.line, &origin.offset,
                                       &origin.security_id, &origin.mft_record})
            number(*each);
        for (const auto* const each : {&origin.name, &origin.value})
            text(*each ? without_escape_lookalikes(**each) : "");
        word(origin.deleted ? "yes" : "");
        number(subject_.occurrences != 0 ? std::optional(subject_.occurrences) : std::nullopt);
        out_.flush();
    }

    void write_descriptor() {
        const descriptor_view& view = subject_.view;
        word(subject_.kind == object_kind::unknown ? "" : name_of(subject_.kind));
        for (const auto& [id, state] : {std::pair(view.owner(), view.owner_state()),
                                        std::pair(view.group(), view.group_state())}) {
            sid_cell(id);
            text(is_lost(state) ? concat("(", name_of(state), ")") : names_.name_of(id));
        }
        word(view.has_header() ? hex_number(view.control(), 4) : "");
        word(name_of(view.dacl().state()));
        word(name_of(view.sacl().state()));
        std::string problems;
        for (const error& problem : subject_.problems)
            append_item(problems, problem.message(), "; ");
        text(problems);
        out_.flush();
    }

    void write_context() {
        if (!has_csv_context(subject_)) {
            out_.flush() += empty_context;
            return;
        }
        const record_event event = subject_.origin.event.value_or(record_event{});
        number(event.id != 0 ? std::optional<std::uint64_t>(event.id) : std::nullopt);
        number(event.record);
        text(event.time);
        word(name_of(event.side));
        sid_cell(event.actor);
        text(event.actor_name.empty() ? names_.name_of(event.actor) : event.actor_name);
        text(event.process);
        text(event.computer);
        word(subject_.is_fragment ? "yes" : "");
        word(subject_.is_template ? "yes" : "");
        text(subject_.object_class);
        const account none;
        const account& principal = subject_.account ? *subject_.account : none;
        sid_cell(principal.id);
        text(qualified_name(principal));
        word(name_of(principal.kind));
        word(principal.disabled ? (*principal.disabled ? "yes" : "no") : "");
        out_.flush();
    }

    void write_rows(shared_cells shared) {
        for (const acl_facts& facts : both_acls) {
            for (const ace_view ace : subject_.view.acl(facts.kind)) write_row(shared, facts, ace);
        }
        if (subject_.view.dacl().empty() && subject_.view.sacl().empty()) write_bare_row(shared);
        out_.flush();
    }

private:
    [[gnu::flatten]] void write_row(shared_cells shared, const acl_facts& facts, ace_view ace) {
        const bool is_known = ace.role() != ace_role::unknown;
        out_.put(shared.front);
        word(facts.key);
        number(ace.index());
        word(is_known ? ace.traits().name : hex_number(static_cast<unsigned>(ace.type()), 2));
        word(name_of(ace.role()));
        bits(bit_namer::flags(ace.type()), ace.flags());
        sid_cell(ace.sid());
        text(names_.name_of(ace.sid()));
        if (is_known) mask(ace.mask());
        out_.put(',');
        bits(bit_namer::rights(subject_.kind, ace.role()), ace.mask());
        for (const auto& type : {ace.object_type(), ace.inherited_object_type()}) {
            if (type)
                out_.commit(write_guid(out_.room(guid_text_size), type->bytes.data(),
                                       best_instruction_set()));
            out_.put(',');
            text(type ? names_.name_of(*type) : "");
        }
        sid_cell(ace.server_sid());
        text(ace.traits().data == ace_data::none ? "" : data_of(ace));
        end_row(shared.back);
    }

    void write_bare_row(shared_cells shared) {
        out_.put(shared.front);
        out_.put(std::string(ace_columns, ','));
        end_row(shared.back);
    }

    void word(std::string_view plain) {
        out_.put(plain);
        out_.put(',');
    }

    void number(std::optional<std::uint64_t> value) {
        if (value) out_.put_number(*value);
        out_.put(',');
    }

    void mask(access_mask value) {
        out_.put("0x");
        for (const unsigned shift : {24U, 16U, 8U, 0U})
            out_.put({hex_pairs[(value >> shift) & 0xFFU].data(), 2});
    }

    void bits(const bit_namer& namer, std::uint32_t value) {
        namer.for_each(value, [this](std::string_view name) {
            out_.put(name);
            out_.put('|');
        });
        out_.take_back('|');
        out_.put(',');
    }

    void sid_cell(sid_view id) {
        if (subject_.symbolic) return word(spell_sid(id, true));
        if (id) out_.commit(write_sid(out_.room(sid_text_room), id, id.size()));
        out_.put(',');
    }

    /// Text from evidence or from a names file.
    void text(std::string_view any) {
        const auto needs_no_quotes = [](char c) {
            return c >= ' ' && c < 0x7F && c != '"' && c != ',' && c != ';';
        };
        if (any.empty()) return word(any);
        const bool has_harmless_start = is_alnum(any[0]) || !would_run_as_formula(any);
        if (has_harmless_start && std::all_of(any.begin(), any.end(), needs_no_quotes))
            return word(any);
        quoted(any);
    }

    [[gnu::noinline]] void quoted(std::string_view any) {
        out_.put(would_run_as_formula(any) ? "\"'" : "\"");
        for (const char c : printable(any)) {
            if (c == '"') out_.put(c);
            out_.put(c);
        }
        word("\"");
    }

    [[gnu::noinline]] std::string data_of(ace_view ace) const {
        std::string data;
        return append_sddl_data(data, ace, bases_for(names_, subject_.symbolic))
                   ? data
                   : concat("data ", to_hex(ace.data()));
    }

    void end_row(std::string_view last_cells) {
        out_.put(last_cells);
        out_.take_back(',');
        out_.put('\n');
    }

    text_writer out_;
    const record& subject_;
    const naming& names_;
};

}  // namespace

std::string_view csv_header() noexcept { return header; }

void append_csv(std::string& out, const record& subject, const naming& names) {
    std::string front;
    std::string back;
    front.reserve(usual_front_size);
    csv_writer(front, subject, names).write_origin();
    csv_writer(front, subject, names).write_descriptor();
    csv_writer(back, subject, names).write_context();
    csv_writer(out, subject, names).write_rows({front, back});
}

void append_descriptor_rows(std::string& out, const record& subject, const naming& names) {
    std::string front;
    csv_writer(front, subject, names).write_descriptor();
    csv_writer(out, subject, names).write_rows({front, ","});
}

void append_csv_around(std::string& out, const record& subject, const naming& names,
                       std::string_view descriptor_rows) {
    std::string front;
    std::string back;
    front.reserve(usual_front_size);
    csv_writer(front, subject, names).write_origin();
    csv_writer(back, subject, names).write_context();
    back.back() = '\n';
    // No cell holds a line end, as they are all printable.
    while (!descriptor_rows.empty()) ((out += front) += take_until(descriptor_rows, '\n')) += back;
}

}  // namespace secdesc
