#pragma once

#include <benchmark/benchmark.h>

#include <map>

/// Gathers runs named OPERATION/SET/WHO, and prints one table of their best times beside each
/// other.
class ratio_reporter : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& context) override;
    void ReportRuns(const std::vector<Run>& runs) override;
    void Finalize() override;

    /// The counter that each benchmark sets to what one iteration handles: descriptors, or KiB.
    static constexpr const char* units = "units";

private:
    struct row {
        std::string name;
        std::map<std::string, std::vector<double>> nanoseconds;
    };

    std::map<std::int64_t, row> rows_;
};
