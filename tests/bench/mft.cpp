// Times reading every path and security id of a generated $MFT file, beside libfsntfs.
// Usage: secdesc-bench-mft FOLDER [FILES]. It leaves $MFT and $SDS in the folder.
#include "front/os/input_file.hpp"
#include "mft_writer.hpp"

#include <secdesc/secdesc.hpp>

#include <libfsntfs.h>

#include <ctime>
#include <fstream>
#include <iostream>

using namespace secdesc;

namespace {

constexpr std::uint32_t distinct_descriptors = 1730;

void save(const std::string& path, const byte_vector& bytes) {
    std::ofstream(path, std::ios::binary) << as_text(bytes);
}

/// Half of the files lie in one huge folder, and the rest in a tree with ten in each folder.
void write_volume(const std::string& folder, std::size_t count) {
    testing::mft_writer mft;
    mft.bytes.reserve((count + 30) * 1024);
    mft.put(0, {.names = {{5, u"$MFT"}}, .data_size = (count + 30) * 1024});
    for (std::size_t index = 0; index < count; ++index) {
        const std::string name = "file number " + std::to_string(index);
        const std::size_t tree_parent = index < 20 ? 5 : 30 + index / 200 * 20;
        const std::size_t parent = index % 2 == 1    ? 30
                                   : index % 20 == 0 ? tree_parent
                                                     : 30 + index / 20 * 20;
        mft.put(
            30 + index,
            {.names = {{parent, {name.begin(), name.end()}}},
             .is_folder = index % 20 == 0,
             .security_id = static_cast<std::uint32_t>(256 + index / 20 % distinct_descriptors)});
    }
    std::vector<byte_vector> descriptors;
    for (std::uint32_t rid = 1000; rid < 1000 + distinct_descriptors; ++rid)
        descriptors.push_back(*encode(*parse_sddl("O:BAG:SYD:(A;;FA;;;SY)(A;;FR;;;S-1-5-21-1-2-3-" +
                                                  std::to_string(rid) + ")")));
    save(folder + "/$MFT", mft.bytes);
    save(folder + "/$SDS", testing::write_sds(descriptors));
}

struct tally {
    std::uint64_t files = 0;
    std::uint64_t id_sum = 0;

    friend bool operator==(const tally&, const tally&) = default;
};

tally read_with_secdesc(const std::string& folder) {
    const files::input_file sds(folder + "/$SDS");
    tally seen;
    read_mft(files::input_file(folder + "/$MFT"), {&sds}, {}, [&seen](const record& found) {
        ++seen.files;
        seen.id_sum += found.origin.security_id.value_or(0);
    }).value();
    return seen;
}

void read_attribute(libfsntfs_file_entry_t* entry, int index, tally& seen) {
    libfsntfs_attribute_t* attribute = nullptr;
    std::uint32_t type = 0;
    std::uint32_t id = 0;
    std::array<std::uint8_t, 1024> path{};
    libfsntfs_file_entry_get_attribute_by_index(entry, index, &attribute, nullptr);
    libfsntfs_attribute_get_type(attribute, &type, nullptr);
    if (type == 0x10)
        libfsntfs_standard_information_attribute_get_security_descriptor_identifier(attribute, &id,
                                                                                    nullptr);
    if (type == 0x30 && libfsntfs_file_entry_get_utf8_path_hint(entry, index, path.data(),
                                                                path.size(), nullptr) == 1)
        ++seen.files;
    seen.id_sum += id;
    libfsntfs_attribute_free(&attribute, nullptr);
}

tally read_with_libfsntfs(const std::string& folder) {
    libfsntfs_mft_metadata_file_t* file = nullptr;
    std::uint64_t count = 0;
    libfsntfs_mft_metadata_file_initialize(&file, nullptr);
    libfsntfs_mft_metadata_file_open(file, (folder + "/$MFT").c_str(), LIBFSNTFS_OPEN_READ,
                                     nullptr);
    libfsntfs_mft_metadata_file_get_number_of_file_entries(file, &count, nullptr);
    tally seen;
    for (std::uint64_t number = 0; number < count; ++number) {
        libfsntfs_file_entry_t* entry = nullptr;
        int attributes = 0;
        if (libfsntfs_mft_metadata_file_get_file_entry_by_index(file, number, &entry, nullptr) != 1)
            continue;
        libfsntfs_file_entry_get_number_of_attributes(entry, &attributes, nullptr);
        for (int index = 0; index < attributes; ++index) read_attribute(entry, index, seen);
        libfsntfs_file_entry_free(&entry, nullptr);
    }
    libfsntfs_mft_metadata_file_free(&file, nullptr);
    return seen;
}

/// The least CPU time of three runs.
double seconds_for(tally (*read)(const std::string&), const std::string& folder, tally& seen) {
    double least = 1e9;
    for (int run = 0; run < 3; ++run) {
        const std::clock_t start = std::clock();
        seen = read(folder);
        least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return least;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc < 2) return 2;
    write_volume(argv[1], argc > 2 ? std::stoul(argv[2]) : 100'000);
    tally ours;
    tally theirs;
    const double our_time = seconds_for(read_with_secdesc, argv[1], ours);
    const double their_time = seconds_for(read_with_libfsntfs, argv[1], theirs);
    std::cout << "$MFT of " << ours.files << " files: secdesc " << our_time << " s, libfsntfs "
              << their_time << " s, ratio " << their_time / our_time << '\n';
    if (ours != theirs)
        std::cout << "The readers disagree: libfsntfs found " << theirs.files << " files.\n";
    return ours == theirs ? 0 : 1;
}
