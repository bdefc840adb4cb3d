// Reads one generated hive with this library and with libregf, and fails unless we are five times
// as fast. Both read it from a file, and both give each key's path and descriptor and look at each
// value's data.
#include "hive_writer.hpp"

#include <secdesc/encode.hpp>
#include <secdesc/hive.hpp>
#include <secdesc/sddl.hpp>

#include <libregf.h>

#include <ctime>
#include <filesystem>
#include <fstream>
#include <iostream>

using namespace secdesc;
using namespace secdesc::testing;

namespace {

constexpr double required_ratio = 5;

/// Shaped like a SYSTEM hive: 40,000 keys, 100,000 values and 200 distinct descriptors.
byte_vector generate_hive() {
    const auto descriptor = [](int number) {
        const std::string trustee = "S-1-5-21-1-2-3-" + std::to_string(1000 + number % 200);
        return encode(
                   parse_sddl("O:BAG:SYD:(A;CI;KA;;;SY)(A;CI;KA;;;BA)(A;CI;KR;;;" + trustee + ")")
                       .value())
            .value();
    };
    test_key root{.name = "ROOT", .descriptor = descriptor(0)};
    test_key& services = root["ControlSet001\\Services"];
    for (int number = 0; number < 2000; ++number) {
        test_key& service =
            services.subkeys.emplace_back(test_key{"Service" + std::to_string(number)});
        service.descriptor = descriptor(number);
        service["Security"].set("Security", descriptor(number));
        for (int part = 0; part < 17; ++part) {
            test_key& key = service["Parameters\\Part" + std::to_string(part)];
            key.set("Start", word_bytes(part), 4).set("Flags", byte_vector(40, 7));
            key.set("ImagePath", wide_bytes(R"(C:\Windows\System32\drivers\example.sys)"), 2);
        }
    }
    return written_hive(root).bytes;
}

std::size_t count_with_secdesc(const std::string& path) {
    byte_vector bytes(std::filesystem::file_size(path));
    std::ifstream(path, std::ios::binary)
        .read(reinterpret_cast<char*>(bytes.data()), std::ssize(bytes));
    std::size_t count = 0;
    read_hive(memory_source(bytes), {}, {}, [&count](const record& found) {
        count += found.is_sound() ? 1U : 0U;
    }).value();
    return count;
}

/// libregf gives bytes in two steps. Returns whether they start with a descriptor's revision.
template <class T, class GetSize, class Get>
bool fetch(T* object, GetSize get_size, Get get, byte_vector& bytes) {
    std::size_t size = 0;
    if (get_size(object, &size, nullptr) != 1 || size == 0) return false;
    bytes.resize(size);
    return get(object, bytes.data(), size, nullptr) == 1 && size >= 20 && bytes[0] == 1;
}

std::size_t count_below(libregf_key_t* key, const std::string& parent, byte_vector& bytes) {
    fetch(key, libregf_key_get_utf8_name_size, libregf_key_get_utf8_name, bytes);
    const std::string path = parent + "\\" + std::string(as_text(bytes));
    std::size_t count = fetch(key, libregf_key_get_security_descriptor_size,
                              libregf_key_get_security_descriptor, bytes)
                            ? 1
                            : 0;
    int entries = 0;
    libregf_key_get_number_of_values(key, &entries, nullptr);
    for (int index = 0; index < entries; ++index) {
        libregf_value_t* value = nullptr;
        libregf_key_get_value(key, index, &value, nullptr);
        if (fetch(value, libregf_value_get_value_data_size, libregf_value_get_value_data, bytes))
            ++count;
        libregf_value_free(&value, nullptr);
    }
    libregf_key_get_number_of_sub_keys(key, &entries, nullptr);
    for (int index = 0; index < entries; ++index) {
        libregf_key_t* subkey = nullptr;
        libregf_key_get_sub_key(key, index, &subkey, nullptr);
        count += count_below(subkey, path, bytes);
        libregf_key_free(&subkey, nullptr);
    }
    return count;
}

std::size_t count_with_libregf(const std::string& path) {
    libregf_file_t* file = nullptr;
    libregf_key_t* root = nullptr;
    byte_vector bytes;
    const bool is_open = libregf_file_initialize(&file, nullptr) == 1 &&
                         libregf_file_open(file, path.c_str(), LIBREGF_OPEN_READ, nullptr) == 1 &&
                         libregf_file_get_root_key(file, &root, nullptr) == 1;
    const std::size_t count = is_open ? count_below(root, "", bytes) : 0;
    libregf_key_free(&root, nullptr);
    libregf_file_free(&file, nullptr);
    return count;
}

struct measurement {
    std::size_t descriptors = 0;
    double milliseconds = 0;
};

/// The least CPU time of three runs.
measurement measure(std::string_view name, std::size_t (*count)(const std::string&),
                    const std::string& path) {
    measurement best;
    for (int run = 0; run < 3; ++run) {
        const std::clock_t start = std::clock();
        best.descriptors = count(path);
        const double taken = 1000 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        best.milliseconds = run == 0 ? taken : std::min(best.milliseconds, taken);
    }
    std::cout << name << ": " << best.descriptors << " descriptors in " << best.milliseconds
              << " ms\n";
    return best;
}

}  // namespace

int main() {
    const std::string path = "benchmark.hive";
    const byte_vector hive = generate_hive();
    std::ofstream(path, std::ios::binary) << as_text(hive);
    std::cout << "A hive of " << hive.size() << " bytes\n";
    const measurement ours = measure("secdesc", count_with_secdesc, path);
    const measurement theirs = measure("libregf", count_with_libregf, path);
    std::filesystem::remove(path);
    const double ratio = theirs.milliseconds / ours.milliseconds;
    std::cout << "Ratio: " << ratio << ", and " << required_ratio << " is required\n";
    return ours.descriptors == theirs.descriptors && ratio >= required_ratio ? 0 : 1;
}
