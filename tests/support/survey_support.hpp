// Builds small cases for the tests of the survey.
#pragma once

#include "support.hpp"

namespace secdesc::testing {

/// Only what a test sets differs from a plain record.
struct case_entry {
    object_kind kind = object_kind::unknown;
    std::string name{};
    std::string sddl{};  ///< Empty for an object without a descriptor.
    std::function<void(record&)> adjust{};
};

inline void with_record(const case_entry& entry, record_sink on_record) {
    const byte_vector bytes = entry.sddl.empty() ? byte_vector{} : compiled(entry.sddl);
    record made(entry.sddl.empty() ? descriptor_view{} : must(decode(bytes)), entry.kind);
    made.lacks_descriptor = entry.sddl.empty();
    made.origin = {.file = "evidence", .name = entry.name};
    if (entry.adjust) entry.adjust(made);
    on_record(made);
}

inline survey_result surveyed(const std::vector<case_entry>& entries,
                              const std::vector<case_entry>& baseline = {},
                              std::string_view selected = "*") {
    survey whole;
    account_book accounts;
    for (const case_entry& each : entries) {
        with_record(each, [&](const record& made) {
            accounts.learn(made);
            whole.add(made, matches_glob(selected, each.name));
        });
    }
    for (const case_entry& each : baseline)
        with_record(each, [&whole](const record& made) { whole.add_baseline(made); });
    naming names;
    accounts.add_names_to(names);
    return whole.finish(accounts, names);
}

/// The findings that a report shows by default, each as "severity code place+place".
inline std::string shown(const survey_result& result) {
    std::string all;
    for (const survey_finding& each : result.findings) {
        if (!survey_report{result}.shows(each)) continue;
        ((all += all.empty() ? "" : " / ") += name_of(each.level)) += " ";
        all += each.code;
        for (const survey_object& object : each.objects)
            (all += &object == each.objects.data() ? " " : "+") += object.name;
    }
    return all;
}

inline std::uint64_t gap(const survey_result& result, std::string_view code) {
    for (const survey_gap& each : result.gaps) {
        if (each.code == code) return each.count;
    }
    return 0;
}

inline case_entry folder_at(std::string name, std::string_view dacl) {
    return {object_kind::directory, std::move(name), "O:BAG:SYD:" + std::string(dacl)};
}

inline case_entry file_at(std::string name, std::string_view dacl) {
    return {object_kind::file, std::move(name), "O:BAG:SYD:" + std::string(dacl)};
}

inline case_entry key_at(std::string name, std::string_view dacl) {
    return {object_kind::key, std::move(name), "O:BAG:SYD:" + std::string(dacl)};
}

inline case_entry adjusted(case_entry entry, std::function<void(record&)> adjust) {
    entry.adjust = [earlier = std::move(entry.adjust), later = std::move(adjust)](record& made) {
        if (earlier) earlier(made);
        later(made);
    };
    return entry;
}

inline case_entry from_file(const case_entry& entry, const std::string& file) {
    return adjusted(entry, [file](record& made) { made.origin.file = file; });
}

// A small tree, in which Everyone has full control of a folder and so of its file.
inline const case_entry closed_root = folder_at("\\", "PAI(A;OICI;FA;;;SY)");
inline const case_entry open_folder = folder_at("\\a", "AI(A;OICI;FA;;;WD)(A;OICIID;FA;;;SY)");
inline const case_entry open_file = file_at("\\a\\f", "AI(A;ID;FA;;;WD)(A;ID;FA;;;SY)");

}  // namespace secdesc::testing
