// The free-text scanner's invariant, shared by a property test and a fuzzer.
#pragma once

#include <secdesc/secdesc.hpp>

#include <array>

namespace secdesc::testing {

/// The parts between which something may be put. Each after the first is an ACE.
inline constexpr std::array<std::string_view, 5> interrupted_parts{
    "O:BAG:SYD:P", "(D;;FA;;;S-1-5-21-91-92-93-1001)", "(A;OICI;FA;;;S-1-5-21-91-92-93-1002)",
    "(A;;FR;;;S-1-5-21-91-92-93-1003)", "(A;;FA;;;S-1-5-21-91-92-93-1004)"};

struct interruption_outcome {
    bool is_whole = false;      ///< One record has the owner and all the ACEs.
    bool is_shortened = false;  ///< A record has the owner and lacks an ACE.
    bool has_error = false;     ///< With its line.
    std::size_t sound_records = 0;
};

/// Reads the descriptor with `between` put before the part at `place`.
inline interruption_outcome read_interrupted(std::size_t place, std::string_view between) {
    std::string text = "Set it to ";
    for (std::size_t part = 0; part < interrupted_parts.size(); ++part)
        (text += part == place ? between : "") += interrupted_parts[part];
    interruption_outcome outcome;
    static_cast<void>(
        read_evidence(as_bytes(text), {input_format::text}, [&outcome](const record& found) {
            if (!found.problems.empty()) {
                outcome.has_error = outcome.has_error || found.origin.line.has_value();
                return;
            }
            ++outcome.sound_records;
            const std::string sddl = to_sddl(found.view).value_or("");
            if (!sddl.starts_with("O:BAG:SY")) return;
            const auto is_there = [&sddl](std::string_view part) {
                return sddl.find(part) != std::string::npos;
            };
            const bool has_all =
                std::all_of(interrupted_parts.begin() + 1, interrupted_parts.end(), is_there);
            (has_all ? outcome.is_whole : outcome.is_shortened) = true;
        }));
    return outcome;
}

}  // namespace secdesc::testing
