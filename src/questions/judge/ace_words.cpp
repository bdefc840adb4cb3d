// An ACE in one line, for findings and changes.
#include "questions/judge/ace_words.hpp"

#include "descriptor/core/byte_io.hpp"
#include "descriptor/core/digits.hpp"
#include "descriptor/names/bit_names.hpp"
#include "descriptor/names/known_sids.hpp"

#include <secdesc/rights.hpp>
#include <secdesc/sddl.hpp>
#include <secdesc/text.hpp>

namespace secdesc {

std::string describe_ace(ace_view ace, const record& source, const naming& names) {
    if (ace.role() == ace_role::unknown)
        return concat("ACE of unknown type, ", to_hex(ace.bytes()));
    std::string text = concat(
        name_of(ace.role()), " ", describe_sid(ace.sid(), names, source.symbolic), " ",
        mask_text(ace.mask()), " (", describe_mask(ace.mask(), source.kind, ace.role()), ")");
    if (ace.flags() != 0) text += concat(" [", bit_namer::flags(ace.type()).join(ace.flags()), "]");
    if (const auto type = ace.object_type()) text += concat(" on ", describe_guid(*type, names));
    if (const auto type = ace.inherited_object_type())
        text += concat(" for class ", describe_guid(*type, names));
    if (ace.server_sid())
        text += concat(" through ", describe_sid(ace.server_sid(), names, source.symbolic));
    if (meaningful_data(ace).empty()) return text;
    text += ace.traits().data == ace_data::condition ? " if " : " ";
    if (!append_sddl_data(text, ace, bases_for(names, source.symbolic)))
        text += concat("data ", to_hex(ace.data()));
    return text;
}

generic_mapping mapping_for_review(const generic_mapping& own) noexcept {
    return own.known_bits() == rights::generic_bits ? own : mapping_of(object_kind::file);
}

bool have_same_aces(acl_view one, acl_view other) noexcept {
    const auto is_same = [](ace_view left, ace_view right) {
        return same_bytes(left.bytes(), right.bytes());
    };
    return std::equal(one.begin(), one.end(), other.begin(), other.end(), is_same);
}

byte_span meaningful_data(ace_view ace) noexcept {
    if (ace.traits().data == ace_data::none && ace.role() != ace_role::unknown) return {};
    byte_span data = ace.data();
    while (!data.empty() && data.back() == 0) data = data.first(data.size() - 1);
    return data;
}

}  // namespace secdesc
