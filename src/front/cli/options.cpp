// The options that several commands share, with their help.
#include "front/cli/options.hpp"

#include <secdesc/rights.hpp>

#include <charconv>

namespace secdesc::cli {
namespace {

std::string type_names() {
    std::string names;
    // A number past the last kind has the name of the unknown one.
    for (unsigned kind = 1;; ++kind) {
        const std::string_view name = name_of(static_cast<object_kind>(kind));
        if (name == name_of(object_kind::unknown)) return names;
        (names += names.empty() ? "" : ", ") += name;
    }
}

unsigned parse_jobs(const std::string& text) {
    constexpr unsigned most_jobs = 1024;
    unsigned jobs = 0;
    const char* const end = text.data() + text.size();
    if (std::from_chars(text.data(), end, jobs).ptr != end || jobs == 0 || jobs > most_jobs)
        throw usage_error("--jobs: expected a number from 1 to 1024, not '" + text + "'");
    return jobs;
}

void add_format_option(command& to, options& chosen) {
    struct named_format {
        const char* name;
        input_format format;
        std::optional<pointer_width> width{};
    };
    using format = input_format;
    static constexpr auto formats = std::to_array<named_format>({
        {"auto", format::automatic},
        {"raw", format::raw},
        {"hex", format::hex},
        {"base64", format::base64},
        {"sddl", format::sddl},
        {"absolute32", format::raw, pointer_width::bits32},
        {"absolute64", format::raw, pointer_width::bits64},
        {"sds", format::sds},
        {"ldif", format::ldif},
        {"reg", format::reg},
        {"icacls", format::icacls},
        {"getfattr", format::getfattr},
        {"json", format::json},
        {"text", format::text},
    });
    texts names;
    for (const named_format& each : formats) names.emplace_back(each.name);
    to.one_of("--from", "FORMAT", names, "What the input is, if its content should not decide",
              [&chosen](std::size_t index) {
                  chosen.from = formats[index].format;
                  chosen.from_memory = formats[index].width;
              });
}

}  // namespace

option& add_output_options(command& to, options& chosen, const std::string& help,
                           bool offers_case) {
    using format = output_format;
    const choices<format> formats{{"sddl", format::sddl},
                                  {"json", format::json},
                                  {"csv", format::csv},
                                  {"hex", format::hex},
                                  {"base64", format::base64},
                                  {"raw", format::raw},
                                  {"absolute32", format::absolute32},
                                  {"absolute64", format::absolute64}};
    texts names;
    for (const auto& each : formats) names.push_back(each.first);
    if (offers_case) names.emplace_back("case");
    option& format_option =
        to.one_of("--to", "FORMAT", names, help, [&chosen, formats](std::size_t index) {
            chosen.to_case = index == formats.size();
            if (!chosen.to_case) chosen.to = formats[index].second;
        });
    to.choice<layout>("--layout", "LAYOUT", chosen.arrangement,
                      {{"keep", layout::keep}, {"packed", layout::packed}},
                      "Leave the parts where they lay (the default), or write Windows' order "
                      "without gaps and slack");
    to.flag("--with-origin", chosen.with_origin,
            "Put the origin and a tab before each line of sddl, hex or base64");
    to.add("--to-base", "ADDRESS", chosen.to_base,
           "Where an absolute image will be loaded (default: --base)");
    return format_option;
}

void add_deep_option(command& to, options& chosen) {
    to.flag("--deep", chosen.deep,
            "Also list what the hives, the Security log and ntds.dit inside a disk image hold");
}

void add_mapping_option(command& to, options& chosen) {
    to.add("--mapping", "R,W,X,A", chosen.mapping,
           "A generic mapping of your own, which overrides the type's");
}

void add_map_generic_option(command& to, options& chosen) {
    to.flag("--map-generic", chosen.map_generic,
            "Treat every record as a template, whose generic rights Windows maps before use");
}

void add_json_option(command& to, options& chosen) {
    to.flag("--json", chosen.json, "Print a line of JSON for each");
}

void add_reading_options(command& to, options& chosen) {
    to.group = "Reading";
    add_format_option(to, chosen);
    to.add("--only-type", "TYPE", chosen.only_types, "Take only records of this type");
    to.add("--match", "GLOB", chosen.matches,
           "Take only records whose whole name matches, ignoring case; * and ? are the only "
           "special characters");
    to.add("--accounts", "INPUT", chosen.accounts,
           "Learn names and memberships from this evidence too");
    to.flag("--no-replay", chosen.no_replay,
            "Read a dirty hive as it is, without its transaction logs");
    to.on("--jobs", "N", "The number of threads that read files (default: one for each core)",
          [&chosen](const std::string& text) { chosen.jobs = parse_jobs(text); });
    to.add("--base", "ADDRESS", chosen.base, "The address of the first byte of a memory dump");
    to.add("--at", "ADDRESS", chosen.at, "The address of a header in it; by default the base");
}

void add_naming_options(command& to, options& chosen) {
    to.group = "Naming";
    to.add("--type", "TYPE", chosen.type,
           "What the descriptor protects, which names its rights: " + type_names());
    to.add("--domain-sid", "SID", chosen.domain_sid,
           "The domain that aliases such as DA belong to");
    to.add("--machine-sid", "SID", chosen.machine_sid, "The machine that LA and LG belong to");
    to.add("--root-sid", "SID", chosen.root_sid,
           "The forest root domain, for EA and SA (default: the domain)");
    to.add("--names", "FILE", chosen.names, "A CSV file of SIDs or GUIDs and their names");
    to.choice<std::optional<bool>>("--color", "WHEN", chosen.colour,
                                   {{"auto", std::nullopt}, {"always", true}, {"never", false}},
                                   "When to use colour");
}

}  // namespace secdesc::cli
