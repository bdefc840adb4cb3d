// The plan of a case: which files are read, in which order, and which belong together. It is made
// once and then only read, so each step can run on any thread. case/hosts assigns the files to
// hosts from the locations that the plan gives them.
#pragma once

#include "case/inputs/file_finder.hpp"

#include <deque>

namespace secdesc {

enum class step_kind : std::uint8_t {
    named_file,
    listed_file,    ///< In a folder, where a file of no use is only counted.
    end_of_folder,  ///< It says what the folder's files lacked.
    given_content,  ///< The input has its own bytes, text or records.
};

struct plan_step {
    step_kind kind;
    const case_input* input;
    const evidence_file* file = nullptr;
    /// A hive's logs, an image's later segments, or an $MFT's $SDS. Two $SDS are equally near.
    std::vector<std::string> companions{};
    /// Of the end of a folder. Its files are only those that are redundant.
    folder_contents folder{};
};

class input_plan {
public:
    /// The tree must outlive it. A `format` other than `automatic` makes every input plain text.
    input_plan(const file_tree& tree, std::vector<case_input> inputs, input_format format);

    [[nodiscard]] const file_tree& tree() const noexcept { return tree_; }
    [[nodiscard]] const std::deque<plan_step>& steps() const noexcept { return steps_; }
    /// An input's content may be replaced by the same in another form.
    [[nodiscard]] std::span<case_input> inputs() noexcept { return inputs_; }
    /// Whether the case has more than one file or other input, besides those for accounts.
    [[nodiscard]] bool has_several_files() const noexcept { return file_count_ > 1; }
    [[nodiscard]] const std::string& current_folder() const noexcept { return current_folder_; }
    /// The deepest folder that has all the files and folders that were named. Empty without any.
    [[nodiscard]] const std::string& top_folder() const noexcept { return top_folder_; }

private:
    void add_file(const case_input& input);
    void add_folder(const case_input& input);
    void add_to_top_folder(const case_input& input, std::string_view folder);
    void add_companions(input_format format);

    const file_tree& tree_;
    file_finder finder_;
    std::vector<case_input> inputs_;
    std::deque<plan_step> steps_;
    std::size_t file_count_ = 0;
    std::string current_folder_;
    std::string top_folder_;
};

}  // namespace secdesc
