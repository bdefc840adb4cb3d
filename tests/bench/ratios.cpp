// Prints the best time of each benchmark, and its ratio to the time of secdesc in the same run.
#include "ratios.hpp"

#include <algorithm>
#include <iomanip>
#include <iostream>

namespace {

/// Other work on the machine can only slow a run, so the fastest is the truest.
double best(const std::vector<double>& values) {
    return *std::min_element(values.begin(), values.end());
}

}  // namespace

bool ratio_reporter::ReportContext(const Context& context) {
    PrintBasicContext(&GetErrorStream(), context);
    return true;
}

void ratio_reporter::ReportRuns(const std::vector<Run>& runs) {
    for (const Run& run : runs) {
        if (run.run_type != Run::RT_Iteration) continue;
        const std::string& name = run.run_name.function_name;
        const std::size_t slash = name.rfind('/');
        auto known = std::find_if(rows_.begin(), rows_.end(), [&](const auto& each) {
            return each.second.name == name.substr(0, slash);
        });
        if (known == rows_.end())
            known = rows_.emplace(run.family_index, row{name.substr(0, slash), {}}).first;
        known->second.nanoseconds[name.substr(slash + 1)].push_back(run.GetAdjustedCPUTime() /
                                                                    run.counters.at(units).value);
    }
}

void ratio_reporter::Finalize() {
    std::ostream& out = GetOutputStream();
    out << "\nNanoseconds of CPU time for each descriptor (carving: each KiB) in the best run, and "
           "the ratio to "
           "secdesc\n"
        << std::fixed << std::setprecision(1);
    for (const auto& [order, each] : rows_) {
        const auto own = each.nanoseconds.find("secdesc");
        out << std::left << std::setw(28) << each.name << std::right;
        if (own != each.nanoseconds.end()) out << " secdesc " << std::setw(8) << best(own->second);
        for (const auto& [who, times] : each.nanoseconds) {
            if (who == "secdesc") continue;
            out << "   " << who << ' ' << std::setw(9) << best(times);
            if (own != each.nanoseconds.end())
                out << " (" << std::setprecision(2) << best(times) / best(own->second)
                    << std::setprecision(1) << "x)";
        }
        out << '\n';
    }
}
