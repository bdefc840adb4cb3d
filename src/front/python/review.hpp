// What the questions about one descriptor share with those about a whole case.
#pragma once

#include "front/python/values.hpp"

#include <secdesc/report.hpp>
#include <secdesc/rights.hpp>

namespace secdesc::python {

/// An answer in the library's own two forms. The classes in the package are views of the JSON.
struct rendered {
    std::string json;
    std::string text;

    [[nodiscard]] nb::tuple to_python() const { return nb::make_tuple(to_str(json), to_str(text)); }
};

/// The records that the keyword arguments `types` and `match` ask for.
record_filter filter_from(const nb::kwargs& options);

/// From the keyword arguments `mapping` and `map_generic`.
judge_options judge_options_from(const nb::kwargs& options);
/// A number, or names that may belong to certain types only.
wanted_rights wanted_rights_of(nb::handle want);
/// Either side may be null or damaged. It does not touch Python.
rendered compare(const record* before, const record* after, const naming& names,
                 const judge_options& options, std::optional<pairing> paired_by = {});

}  // namespace secdesc::python
