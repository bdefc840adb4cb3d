// Each line that ends in "warns" must draw a warning, and no other may. Those that end in "clang
// warns" do so under clang alone. This file is compiled, and never run.
#include <secdesc/access.hpp>
#include <secdesc/sddl.hpp>

using namespace secdesc;

template <class... Values>
void use(const Values&...);

void dangling(std::string_view text) {
    ace_fields fields{.sid = *parse_sid(text)};                      // warns
    fields.server_sid = sid::of(5, 18);                              // warns
    const ace_fields with_data{.data = *parse_condition(text)};      // warns
    const descriptor_view view = parse_sddl(text)->view();           // warns
    const sid_view owner = parse_sddl(text)->owner();                // warns
    const ace_view entry = parse_ace(text)->view();                  // warns
    for (const ace_view each : parse_sddl(text)->dacl()) use(each);  // warns
    const sid_view id = *parse_sid(text);                            // clang warns
    const access_request request{.self = *parse_sid(text)};          // clang warns
    const record_sink sink = [&](const record&) { use(text); };      // clang warns
    use(fields, with_data, view, owner, entry, id, request, sink);
}

void safe(std::string_view text, const byte_vector& bytes, const token& who) {
    const auto parsed = parse_sddl(text);
    const descriptor_view view = parsed->view();
    const sid id = *parse_sid(text);
    const ace_fields fields{.sid = id, .data = bytes};
    const acl_view dacl = decode(bytes)->dacl();
    use(dacl, ace::make(fields),
        ace::make({.sid = *parse_sid(text), .data = *parse_condition(text)}));
    use(ace::allow(*parse_sid(text), 1), to_sddl(*parse_sddl(text)));
    use(check_access(view, who, {.self = *parse_sid(text)}));
}
