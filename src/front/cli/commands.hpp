// Each command, with its options. `shared` receives those that several commands have.
#pragma once

#include "front/cli/options.hpp"

namespace secdesc::cli {

command show_command(options& shared);
command convert_command(options& shared);
command carve_command(options& shared);
command check_command(options& shared);
command who_command(options& shared);
command inherit_command(options& shared);
command edit_command(options& shared);
command diff_command(options& shared);
command lint_command(options& shared);
command report_command(options& shared);

}  // namespace secdesc::cli
