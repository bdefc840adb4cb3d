// The command line as it was typed. What needs names or bases to be understood stays text until the command runs.
#pragma once

#include <secdesc/evidence.hpp>
#include <secdesc/report.hpp>

namespace secdesc::cli {

class console;
class session;

using maybe_text = std::optional<std::string>;
using texts = std::vector<std::string>;

struct input {
    std::string text;
    bool is_literal = false;  ///< Given with -e. Otherwise it names a file, or is a descriptor after all.
};

struct options {
    void (*command)(session&) = nullptr;
    std::vector<input> inputs;

    // Every command.
    input_format from = input_format::automatic;
    std::optional<pointer_width> from_memory;
    maybe_text type, domain_sid, machine_sid, root_sid, names, base;
    texts at;
    std::optional<bool> colour;
    bool json = false;

    // show, convert and carve; inherit and edit write in the same way.
    bool bytes = false;
    bool unique = false;
    std::optional<output_format> to;
    layout arrangement = layout::keep;
    bool with_origin = false;
    maybe_text to_base;

    // check
    maybe_text user, integrity, token, server_token, self, mapping;
    texts groups, privileges, object_types, policies;
    std::string want = "max";
    rule_set rules = rule_set::windows;
    std::optional<bool> only_granted;
    bool explain = false;
    bool backup_intent = false;
    bool kernel_callbacks = false;

    // inherit
    maybe_text parent, creator, default_dacl, existing, owner, group, auto_inherit;
    texts classes;
    bool creator_defaulted = false;
    bool class_default = false;
    bool owner_from_parent = false;
    bool group_from_parent = false;
    bool container = false;
    bool reset = false;

    // edit
    texts added, removed;
    std::optional<bool> block_keeping;
    bool sort = false;

    // lint
    severity least = severity::low;
    texts ignored;
};

/// Nothing if there is nothing to run: help was shown, or the usage was wrong.
std::optional<options> parse_arguments(console& io, std::vector<std::string> arguments);

}  // namespace secdesc::cli
