// Every byte range beside its field and value.
#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/decode/parts.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/known_sids.hpp"
#include "evidence/record/placeholders.hpp"
#include "output/table.hpp"

#include <secdesc/sddl.hpp>

namespace secdesc {
namespace {

struct byte_range {
    byte_span bytes;
    std::string field;
    std::string value{};
    tint colour = tint::none;
};

std::string unused_in_words(byte_span bytes) {
    return concat(counted(bytes.size(), "byte"), all_zero(bytes) ? ", all zero" : ", not all zero");
}

/// Lists the ranges that the view can account for.
class range_lister {
public:
    range_lister(const record& subject, const naming& names) noexcept
        : subject_(subject), names_(names) {}

    std::vector<byte_range> take() { return std::exchange(ranges_, {}); }

    void add_header(byte_span header) {
        namespace wire = detail::header_wire;
        const descriptor_view& view = subject_.view;
        add_number(header, wire::revision, "revision");
        add(header, wire::resource_manager, "resource manager",
            concat(hex_number(view.resource_manager(), 2),
                   view.has(control_flags::rm_control_valid) ? "" : " (not in use)"));
        add(header, wire::control, "control",
            concat(hex_number(view.control(), 4), " ", bit_namer::control().join(view.control())));
        for (const part_index part : header_order) {
            const part_state state = state_of(view, part);
            add(header, wire::offset(part), concat(part_names[part], " offset"),
                concat(hex_number(wire::offset(part)(header.data())),
                       state == part_state::present ? "" : concat(" (", name_of(state), ")")));
        }
    }

    void add_part(part_index part) {
        const descriptor_view& view = subject_.view;
        if (is_acl(part))
            return add_acl(part == dacl_part ? view.dacl() : view.sacl(),
                           std::string(part_names[part]));
        add_sid(part == owner_part ? view.owner() : view.group(), std::string(part_names[part]));
    }

private:
    template <class T>
    void add(byte_span structure, detail::field<T> field, std::string name, std::string value) {
        ranges_.push_back(
            {structure.subspan(field.offset, sizeof(T)), std::move(name), std::move(value)});
    }

    template <class T>
    void add_number(byte_span structure, detail::field<T> field, std::string name) {
        add(structure, field, std::move(name), std::to_string(field(structure.data())));
    }

    void add_sid(sid_view id, std::string name) {
        if (id) ranges_.push_back({id.bytes(), std::move(name), describe_sid(id, names_, false)});
    }

    void add_acl(acl_view acl, const std::string& name) {
        namespace wire = detail::acl_wire;
        if (acl.bytes().size() < wire::header_size) return;
        add_number(acl.bytes(), wire::revision, name + " revision");
        add_number(acl.bytes(), wire::reserved1, name + " reserved");
        add_number(acl.bytes(), wire::size, name + " size");
        add_number(acl.bytes(), wire::count, name + " ACE count");
        add_number(acl.bytes(), wire::reserved2, name + " reserved");
        for (const ace_view ace : acl)
            add_ace(ace, concat(name, " ACE ", std::to_string(ace.index()), " "));
        if (acl.slack().empty()) return;
        const std::size_t former = acl.residue().size();
        ranges_.push_back(
            {acl.slack(), name + " slack",
             concat(unused_in_words(acl.slack()),
                    former == 0 ? "" : concat(", with ", counted(former, "former ACE"))),
             tint::yellow});
    }

    void add_ace(ace_view ace, const std::string& name) {
        namespace wire = detail::ace_wire;
        const byte_span bytes = ace.bytes();
        add(bytes, wire::type, name + "type",
            concat(hex_number(static_cast<unsigned>(ace.type()), 2), " ", ace.traits().name));
        add(bytes, wire::flags, name + "flags",
            concat(hex_number(ace.flags(), 2), ace.flags() == 0 ? "" : " ",
                   bit_namer::flags(ace.type()).join(ace.flags())));
        add_number(bytes, wire::size, name + "size");
        if (ace.role() != ace_role::unknown) {
            add(bytes, wire::mask, name + "mask",
                concat(mask_text(ace.mask()), " ",
                       describe_mask(ace.mask(), subject_.kind, ace.role())));
        }
        if (ace.traits().body == ace_body::compound)
            add_number(bytes, wire::object_flags, name + "compound type");
        if (ace.traits().body == ace_body::object)
            add_number(bytes, wire::object_flags, name + "object flags");
        std::size_t next = wire::extended_at;
        for (const auto& [type, label] :
             {std::pair(ace.object_type(), "object type"),
              std::pair(ace.inherited_object_type(), "inherited type")}) {
            if (!type) continue;
            ranges_.push_back({bytes.subspan(next, wire::guid_size), name + label,
                               concat(to_string(*type), " ", names_.name_of(*type))});
            next += wire::guid_size;
        }
        add_sid(ace.server_sid(), name + "server SID");
        add_sid(ace.sid(), name + "SID");
        if (!ace.data().empty()) add_data(ace, name);
    }

    void add_data(ace_view ace, const std::string& name) {
        std::string text;
        if (append_sddl_data(text, ace, names_.bases()) && !text.empty()) {
            ranges_.push_back(
                {ace.data(), name + (ace.role() == ace_role::attribute ? "attribute" : "condition"),
                 text});
        } else {
            const bool is_padding =
                ace.traits().data == ace_data::none && ace.role() != ace_role::unknown;
            ranges_.push_back({ace.data(), name + (is_padding ? "padding" : "opaque data"),
                               unused_in_words(ace.data()), tint::yellow});
        }
    }

    const record& subject_;
    const naming& names_;
    std::vector<byte_range> ranges_;
};

class dump_table {
public:
    dump_table() {
        rows_.add_row({{"Offset", tint::dim},
                       {"Bytes", tint::dim},
                       {"Field", tint::dim},
                       {"Value", tint::dim}});
    }

    /// `ranges` lie in `block`. What they leave out is a gap, or damage.
    void add_block(byte_span block, std::vector<byte_range> ranges, bool is_sound) {
        std::stable_sort(ranges.begin(), ranges.end(),
                         [](const byte_range& one, const byte_range& other) {
                             return one.bytes.data() < other.bytes.data();
                         });
        std::size_t covered = 0;
        const auto fill_until = [&](std::size_t end) {
            const byte_span left_out = slice(block, covered, end - std::min(end, covered));
            if (!left_out.empty())
                add(covered, {left_out, is_sound ? "gap" : "DAMAGED or unused",
                              unused_in_words(left_out), is_sound ? tint::yellow : tint::red});
        };
        for (byte_range& range : ranges) {
            const auto offset = static_cast<std::size_t>(range.bytes.data() - block.data());
            fill_until(offset);
            if (offset < covered) range.value += " (overlaps)";
            add(offset, range);
            covered = std::max(covered, offset + range.bytes.size());
        }
        fill_until(block.size());
    }

    void add(std::size_t offset, const byte_range& range) {
        for (std::size_t at = 0; at < range.bytes.size(); at += row_size) {
            std::string digits;
            for (const std::uint8_t byte : slice(range.bytes, at, row_size))
                append_item(digits, {hex_pairs[byte].data(), 2}, " ");
            rows_.add_row({{hex_number(offset + at, 4), tint::dim},
                           {digits, range.colour},
                           {at == 0 ? range.field : "", range.colour},
                           {at == 0 ? std::string(trim_right(range.value)) : ""}});
        }
    }

    table& rows() noexcept { return rows_; }

private:
    static constexpr std::size_t row_size = 12;
    table rows_{std::vector<std::size_t>(4, table::unlimited), 0};
};

}  // namespace

result<void> append_byte_dump(std::string& out, const record& subject, const naming& names,
                              text_style style) {
    const descriptor_view& view = subject.view;
    if (subject.symbolic) {
        if (auto real = require_real_sids(view); !real) return real;
    }
    if (const std::string origin = to_string(subject.origin); !origin.empty())
        (out += painted(origin, tint::bold, style)) += '\n';
    range_lister lister(subject, names);
    dump_table dump;
    if (view.has_header() && !view.bytes().empty()) lister.add_header(view.bytes());
    for (const part_index part : header_order) {
        lister.add_part(part);
        if (!view.bytes().empty() || !view.has_header()) continue;
        dump.rows().add_note(
            0, {concat(part_names[part], ": ", name_of(state_of(view, part))), tint::bold});
        dump.add_block(part_bytes(view, part), lister.take(), !is_lost(state_of(view, part)));
    }
    dump.add_block(view.bytes(), lister.take(), view.is_sound());
    dump.add(view.bytes().size(), {subject.trailing_bytes, "trailing",
                                   unused_in_words(subject.trailing_bytes), tint::yellow});
    for (const error& problem : subject.problems) {
        const bool is_at_byte = problem.line == 0 && problem.place().starts_with("offset");
        const std::string where = is_at_byte ? hex_number(problem.offset, 4) : problem.place();
        dump.rows().add_note(
            0, {concat("Problem", where.empty() ? "" : " at ", where, ": ", problem.message()),
                tint::red});
    }
    dump.rows().append_to(out, style);
    return {};
}

}  // namespace secdesc
