#pragma once

namespace secdesc::cli {

class session;

void run_show(session& run);
void run_convert(session& run);
void run_carve(session& run);
void run_check(session& run);
void run_inherit(session& run);
void run_edit(session& run);
void run_diff(session& run);
void run_lint(session& run);

}  // namespace secdesc::cli
