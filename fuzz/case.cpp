// The input as the files of a case: saving it changes no answer, and its files pair with
// themselves.
#include "support.hpp"

using namespace secdesc;
using namespace secdesc::fuzzing;

const bool fuzzing::takes_descriptors = false;

namespace {

class no_files final : public file_tree {
    [[nodiscard]] entry_kind kind_of(const std::string& /*path*/) const override {
        return entry_kind::missing;
    }
    [[nodiscard]] folder_listing list(const std::string& /*folder*/) const override { return {}; }
    [[nodiscard]] result<std::unique_ptr<byte_source>> open(
        const std::string& /*path*/) const override {
        return error{errc::invalid_argument};
    }
};

case_input file_with(std::string name, byte_span content) {
    return {std::move(name), std::make_shared<memory_source>(content)};
}

std::string review_of(const case_model& model) {
    std::string json;
    append_json(json, survey_report{review_case(model), {}, severity::low, true}, model.names());
    REQUIRE(is_safe(json));
    return json;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const byte_span input(data, size);
    const no_files files;
    const case_options options{.jobs = 1, .all_objects = true};
    std::vector inputs{file_with("case/a/whole", input)};
    if (seed_of(input) % 2 == 0) inputs.push_back(file_with("case/b/half", input.first(size / 2)));

    const case_model model = read_case(files, inputs, options);
    for (std::size_t index = 0; index < model.size(); ++index)
        REQUIRE(model.parent_of(index) != index);
    pair_cases(model, model, {}, [](const record* before, const record* after) {
        REQUIRE(before == nullptr || after == nullptr || before->origin.file == after->origin.file);
    });

    case_stream stream(files, inputs, options, case_learning::accounts);
    std::string saved;
    append_saved_case(saved, stream, {});
    const case_model opened = read_case(files, {file_with("saved", as_bytes(saved))}, options);
    REQUIRE(opened.size() == model.size());
    REQUIRE(review_of(opened) == review_of(model));
    return 0;
}
