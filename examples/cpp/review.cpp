// Lints a descriptor, and compares it with an earlier one.
#include <secdesc/secdesc.hpp>

#include <iostream>

using namespace secdesc;

int main() {
    const result<descriptor> was = parse_sddl("O:SYD:(A;;FR;;;BU)");
    const result<descriptor> is = parse_sddl("O:SYD:(A;;FA;;;BU)");
    if (!was || !is) return 2;
    const record before(was->view(), object_kind::file);
    const record after(is->view(), object_kind::file);

    for (const finding& found : lint(after)) std::cout << "finding: " << found.code << '\n';

    const result<comparison> compared = diff(before, after);
    if (!compared) return 2;
    for (const change& each : compared->changes) std::cout << "change: " << each.part << ' ' << each.kind << '\n';
    if (compared->same_access == false) std::cout << "access changed\n";
}
