#include "questions/lint/statement.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/names/known_sids.hpp"

#include <cstdint>

namespace secdesc {

std::string statement::trustee_in_words(const naming& names) const {
    return describe_sid(trustee, names, is_symbolic);
}

std::string statement::identity() const {
    std::string bytes;
    const auto add_number = [&bytes](std::uint64_t number) {
        (bytes += std::to_string(number)) += ' ';
    };
    const auto add_text = [&](std::string_view text) {
        add_number(text.size());
        bytes += text;
    };
    add_text(code);
    add_number(reinterpret_cast<std::uintptr_t>(wording));
    add_text(as_text(trustee.view().bytes()));
    add_number(rights);
    add_number(static_cast<unsigned>(kind));
    add_text(detail);
    add_text(quoted ? as_text(quoted->bytes()) : "");
    for (const std::optional<guid>& type : {object_type, inherited_type})
        add_text(type ? as_text(type->bytes) : "");
    add_number(inheritance);
    for (const bool flag : {is_denial, is_as_owner, is_by_mapping, has_condition})
        bytes += flag ? '1' : '0';
    for (const sid& each : groups) add_text(as_text(each.view().bytes()));
    return bytes;
}

std::string detail_as_sentence(const statement& said, const naming& /*names*/) {
    return std::string(said.detail);
}

}  // namespace secdesc
