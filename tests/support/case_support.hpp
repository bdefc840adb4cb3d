// Whole cases from files that are held in memory.
#pragma once

#include "hive_support.hpp"

#include <map>
#include <set>

namespace secdesc::testing {

class memory_tree : public file_tree {
public:
    void add(const std::string& path, byte_vector content) { files_[path] = std::move(content); }
    void add(const std::string& path, std::string_view text) { add(path, ascii_bytes(text)); }

    [[nodiscard]] entry_kind kind_of(const std::string& path) const override {
        if (files_.contains(path)) return entry_kind::file;
        return list(path).entries.empty() ? entry_kind::missing : entry_kind::folder;
    }

    [[nodiscard]] folder_listing list(const std::string& folder) const override {
        const std::string prefix = folder.empty() || folder.ends_with('/') ? folder : folder + "/";
        std::set<std::string> children;
        for (const auto& [path, content] : files_) {
            if (path.starts_with(prefix))
                children.insert(path.substr(0, path.find('/', prefix.size())));
        }
        folder_listing listing;
        for (const std::string& child : children) {
            listing.entries.push_back(
                {child, files_.contains(child) ? entry_kind::file : entry_kind::folder});
        }
        return listing;
    }

    [[nodiscard]] result<std::unique_ptr<byte_source>> open(
        const std::string& path) const override {
        const auto found = files_.find(path);
        if (found == files_.end()) return error{errc::damaged, {}, "there is no such file"};
        return std::unique_ptr<byte_source>(std::make_unique<memory_source>(found->second));
    }

private:
    std::map<std::string, byte_vector> files_;
};

/// A SECURITY hive, which gives a machine its name and the SID S-1-5-21-1-1-`number`.
inline byte_vector security_hive_of(std::string_view name, std::uint32_t number) {
    const sid machine = sid::of(5, 21, 1, 1, number);
    test_key root = hive_root();
    root[R"(Policy\Accounts)"];
    root[R"(Policy\PolAcDmS)"].set("",
                                   {machine.view().bytes().begin(), machine.view().bytes().end()});
    root[R"(Policy\PolAcDmN)"].set("", word_bytes(2 * name.size(), 8) + wide_bytes(name));
    return written_hive(root).bytes;
}

inline byte_vector system_hive_of(std::string_view name) {
    test_key root = hive_root();
    root["Select"].set("Current", word_bytes(1), reg_dword);
    root[R"(ControlSet001\Services)"];
    root[R"(ControlSet001\Control\ComputerName\ComputerName)"].set(
        "ComputerName", wide_bytes(name) + byte_vector(2), reg_sz);
    return written_hive(root).bytes;
}

/// What `icacls /save` writes for one object.
inline std::string listed(std::string_view path, std::string_view sddl = "D:(A;;FA;;;BA)") {
    return std::string(path) + "\r\n" + std::string(sddl) + "\r\n";
}

inline case_model model_of(const file_tree& files, const std::string& input,
                           const case_options& options = {}) {
    return read_case(files, {{.name = input}}, options);
}

inline std::string saved_case_of(const file_tree& files, const std::string& input,
                                 unsigned jobs = 1) {
    case_stream whole(files, {{.name = input}},
                      {.jobs = jobs, .all_objects = true, .is_deep = true},
                      case_learning::accounts);
    std::string saved;
    append_saved_case(saved, whole, {});
    return saved;
}

/// All that a model gives: its hosts, its inputs, each record with its parent, and its review.
inline std::string contents_of(const case_model& model) {
    std::string text;
    for (const case_host& host : model.hosts())
        text += host.name + " " + to_string(host.id) + " " + host.folder + "\n";
    for (const input_summary& input : model.inputs()) {
        text += input.file + " " + input.format + " " + std::to_string(input.problems) + "\n";
        for (const std::string& message : input.messages) text += message + "\n";
    }
    for (std::size_t index = 0; index < model.size(); ++index) {
        append_json(text, model.record_at(index), model.names());
        text += " below " + std::to_string(model.parent_of(index).value_or(index)) + "\n";
    }
    append_json(text, survey_report{review_case(model)}, model.names());
    return text;
}

/// Hosts with hives, a listing with a finding, and a damaged line, in the folder "case".
inline void add_hosts(memory_tree& files, std::uint32_t count) {
    for (std::uint32_t number = 1; number <= count; ++number) {
        const std::string name = "PC" + std::to_string(number);
        const std::string folder = "case/" + name + "/";
        files.add(folder + "SECURITY", security_hive_of(name, number));
        files.add(folder + "SYSTEM", system_hive_of(name));
        files.add(folder + "acls.txt", listed(R"(C:\Tools)", "D:(A;OICI;FA;;;WD)") +
                                           listed(R"(C:\Tools\)" + name) +
                                           listed(R"(C:\Broken)", "D:(A;;FA;;;BA"));
    }
}

}  // namespace secdesc::testing
