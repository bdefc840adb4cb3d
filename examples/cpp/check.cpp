// Asks whether a user may read and write a file.
#include <secdesc/secdesc.hpp>

#include <iostream>

using namespace secdesc;

int main() {
    const result<descriptor> file = parse_sddl("O:BAD:(A;;FA;;;SY)(A;;FR;;;BU)");
    const result<token> user = token::make({.user = sid::of(5, 21, 1, 2, 3, 1001), .groups = {sids::users}});
    if (!file || !user) return 2;

    const judgement judged(record(file->view(), object_kind::file));
    std::cout << "read: " << judged.check(*user, {.desired = rights::generic_read}).outcome.status << '\n';
    std::cout << "write: " << judged.check(*user, {.desired = rights::generic_write}).outcome.status << '\n';
}
