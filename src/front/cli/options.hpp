// The options that several commands share. What needs names or bases to be understood stays text
// until a command runs.
#pragma once

#include "front/cli/command.hpp"

#include <secdesc/evidence.hpp>
#include <secdesc/report.hpp>

namespace secdesc::cli {

struct options {
    std::vector<input> inputs;

    // Reading.
    input_format from = input_format::automatic;
    std::optional<pointer_width> from_memory;
    maybe_text base, match;
    texts at, only_types, accounts;
    bool no_replay = false;

    // Naming.
    maybe_text type, domain_sid, machine_sid, root_sid, names;
    std::optional<bool> colour;

    // Judging.
    maybe_text mapping;
    bool map_generic = false;

    // Writing.
    bool json = false;
    bool bytes = false;
    std::optional<output_format> to;
    layout arrangement = layout::keep;
    bool with_origin = false;
    maybe_text to_base;
};

/// --to and the options that go with it. Returns --to.
option& add_output_options(command& to, options& chosen, const std::string& help);

void add_mapping_option(command& to, options& chosen);
void add_map_generic_option(command& to, options& chosen);
void add_json_option(command& to, options& chosen);

/// These two start groups of their own in the help, so they come last.
void add_reading_options(command& to, options& chosen);
void add_naming_options(command& to, options& chosen);

}  // namespace secdesc::cli
