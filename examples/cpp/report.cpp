// Reviews a folder of evidence, as `secdesc report` does. It links secdesc::files.
#include <secdesc/disk_tree.hpp>
#include <secdesc/secdesc.hpp>

#include <iostream>

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    const secdesc::disk_tree files;
    const secdesc::case_model model = secdesc::read_case(files, {files.input_for(argv[1])});
    for (const secdesc::input_summary& input : model.inputs()) {
        if (input.problems != 0) std::cerr << secdesc::printable(input.file) << " had trouble\n";
    }

    const secdesc::survey_result review = secdesc::review_case(model);
    for (const secdesc::survey_finding& found : review.findings) {
        if (found.level != secdesc::severity::high || found.stock) continue;
        std::cout << found.code << ' ' << secdesc::printable(found.objects.front().name) << '\n';
    }
}
