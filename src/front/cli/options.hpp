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
    std::optional<std::string> base;
    texts at, matches, only_types, accounts;
    bool no_replay = false;
    bool deep = false;
    unsigned jobs = 0;

    // Naming.
    std::optional<std::string> type, domain_sid, machine_sid, root_sid, names;
    std::optional<bool> colour;

    // Judging.
    std::optional<std::string> mapping;
    bool map_generic = false;

    // Writing.
    bool json = false;
    bool bytes = false;
    std::optional<output_format> to;
    bool to_case = false;
    layout arrangement = layout::keep;
    bool with_origin = false;
    std::optional<std::string> to_base;
};

/// --to and the options that go with it. Returns --to.
option& add_output_options(command& to, options& chosen, const std::string& help,
                           bool offers_case = false);
void add_deep_option(command& to, options& chosen);

void add_mapping_option(command& to, options& chosen);
void add_map_generic_option(command& to, options& chosen);
void add_json_option(command& to, options& chosen);

/// These two start groups of their own in the help, so they come last.
void add_reading_options(command& to, options& chosen);
void add_naming_options(command& to, options& chosen);

}  // namespace secdesc::cli
