// secdesc beside Samba and libfwnt, in one process. Usage: secdesc-bench [benchmark options] [FILE
// of hex lines...]
#include "generator.hpp"
#include "peers.hpp"
#include "ratios.hpp"

#include <secdesc/carve.hpp>
#include <secdesc/report.hpp>
#include <secdesc/text.hpp>

#include <filesystem>
#include <fstream>
#include <iostream>
#include <list>

namespace {

using namespace secdesc;
using secdesc::testing::generator;

struct sample {
    byte_span bytes;
    access_mask desired;
};

/// Each form of the descriptors lies by itself, so that one operation does not drag another's data
/// through the cache.
struct data_set {
    std::string name;
    byte_vector block{};  // The descriptors one after another, as in a file.
    std::vector<sample> samples{};
    std::vector<descriptor> owned{};
    std::vector<std::string> texts{};
    std::vector<peers::samba::handle> samba_owned{};
};

/// Only the descriptors that Samba can print and parse, so that both sides do the same work.
data_set prepare(std::string name, const std::vector<byte_vector>& blobs,
                 std::array<access_mask, 3> requests, peers::samba& samba) {
    data_set set{std::move(name)};
    generator random(7);
    for (const byte_vector& bytes : blobs) {
        const auto view = decode(bytes);
        if (view && peers::samba_can_print(*view) && samba.print(bytes) &&
            samba.parse(to_sddl(*view).value_or("?"))) {
            set.samples.push_back({bytes, random.pick(requests)});
        }
    }
    for (const sample& each : set.samples)
        set.block.insert(set.block.end(), each.bytes.begin(), each.bytes.end());
    std::size_t total = 0;
    for (sample& each : set.samples)
        each.bytes = byte_span(set.block).subspan(std::exchange(total, total + each.bytes.size()),
                                                  each.bytes.size());
    for (const sample& each : set.samples) set.owned.emplace_back(*decode(each.bytes));
    for (const sample& each : set.samples) set.texts.push_back(*to_sddl(*decode(each.bytes)));
    for (const sample& each : set.samples)
        set.samba_owned.push_back(samba.keep_descriptor(each.bytes));
    std::cerr << set.name << ": " << set.samples.size() << " of " << blobs.size()
              << " descriptors, " << total / std::max<std::size_t>(set.samples.size(), 1)
              << " bytes on average\n";
    return set;
}

std::vector<byte_vector> generated(std::size_t count, descriptor (generator::*make)()) {
    generator random(1);
    std::vector<byte_vector> blobs(count);
    for (byte_vector& bytes : blobs) bytes = *encode((random.*make)());
    return blobs;
}

/// Shuffled copies fill a small file up, since a branch predictor can learn a few thousand
/// descriptors by heart.
std::vector<byte_vector> from_file(const std::string& path) {
    constexpr std::size_t least = 32768;
    std::vector<byte_vector> blobs;
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) blobs.push_back(parse_hex(line).value_or({}));
    generator random(3);
    for (const std::size_t count = blobs.size(); count > 0 && blobs.size() < least;)
        blobs.push_back(blobs[random.below(count)]);
    return blobs;
}

template <class Items, class Operation>
void add(const std::string& name, const Items& items, Operation operation) {
    benchmark::RegisterBenchmark(
        name.c_str(), [&items, operation = std::move(operation)](benchmark::State& state) mutable {
            while (state.KeepRunning()) {
                for (const auto& item : items) benchmark::DoNotOptimize(operation(item));
            }
            state.counters[ratio_reporter::units] = static_cast<double>(items.size());
        });
}

void add_codecs(const data_set& set, peers::samba& samba) {
    const auto row = [&set](const char* operation, const char* who) {
        return operation + ("/" + set.name + "/") + who;
    };
    add(row("decode", "secdesc"), set.samples,
        [](const sample& each) { return decode(each.bytes)->bytes().size(); });
    add(row("decode", "samba"), set.samples,
        [&samba](const sample& each) { return samba.decode(each.bytes); });
    if (std::all_of(set.samples.begin(), set.samples.end(),
                    [](const sample& each) { return peers::fwnt_decode(each.bytes); })) {
        add(row("decode", "libfwnt"), set.samples,
            [](const sample& each) { return peers::fwnt_decode(each.bytes); });
    }
    add(row("encode", "secdesc"), set.owned,
        [room = byte_vector(1U << 18U)](const descriptor& each) mutable {
            return *encode(each, room);
        });
    add(row("encode", "samba"), set.samba_owned,
        [&samba](peers::samba::handle each) { return samba.encode(each); });
    add(row("memcpy", "limit"), set.samples,
        [room = byte_vector(1U << 20U)](const sample& each) mutable {
            return std::memcpy(room.data(), each.bytes.data(), each.bytes.size());
        });
    add(row("to_sddl", "secdesc"), set.samples, [text = std::string()](const sample& each) mutable {
        text.clear();
        return append_sddl(text, *decode(each.bytes)).has_value();
    });
    add(row("to_sddl", "samba"), set.samples,
        [&samba](const sample& each) { return samba.print(each.bytes); });
    add(row("from_sddl", "secdesc"), set.texts,
        [bytes = byte_vector()](const std::string& each) mutable {
            return compile_sddl(each, bytes).has_value();
        });
    add(row("from_sddl", "samba"), set.texts,
        [&samba](const std::string& each) { return samba.parse(each); });
    for (const auto& [operation, write] :
         {std::pair("to_json", output_format::json), std::pair("to_csv", output_format::csv)}) {
        add(row(operation, "secdesc"), set.samples,
            [text = std::string(), names = naming(),
             how = conversion{write}](const sample& each) mutable {
                text.clear();
                return append_converted(text, {*decode(each.bytes), object_kind::file}, how, names)
                    .has_value();
            });
    }
}

/// Returns how often Samba answers otherwise, where it follows Windows: a DACL of plain ACEs.
std::size_t add_checks(const data_set& set, peers::samba& samba, std::size_t sids) {
    const token who = generator(2).member(sids);
    const peers::samba::handle theirs = samba.keep_token(who);
    const auto own = [who](const sample& each) {
        return check_access(*decode(each.bytes), who, {.desired = each.desired}).allowed();
    };
    const auto other = [&samba, theirs](const sample& each) {
        return samba.check(each.bytes, theirs, each.desired);
    };
    add("check_" + std::to_string(sids) + "/" + set.name + "/secdesc", set.samples, own);
    add("check_" + std::to_string(sids) + "/" + set.name + "/samba", set.samples, other);
    return static_cast<std::size_t>(
        std::count_if(set.samples.begin(), set.samples.end(), [&](const sample& each) {
            const acl_view dacl = decode(each.bytes)->dacl();
            const bool is_plain = std::all_of(dacl.begin(), dacl.end(), [](ace_view ace) {
                return ace.type() <= ace_type::denied;
            });
            return dacl.state() == part_state::present && is_plain && own(each) != other(each);
        }));
}

void add_carving(const std::string& name, const byte_vector& image) {
    const auto over_image = [&](const char* who, auto operation) {
        benchmark::RegisterBenchmark(
            ("carve/" + name + "/" + who).c_str(), [&image, operation](benchmark::State& state) {
                while (state.KeepRunning()) benchmark::DoNotOptimize(operation(image));
                state.counters[ratio_reporter::units] = static_cast<double>(image.size()) / 1024;
            });
    };
    over_image("secdesc", [](byte_span bytes) {
        std::size_t found = 0;
        carver finder;
        finder.feed(bytes, [&found](const record&) { ++found; });
        return found;
    });
    // The C library's vector code, looking for a byte that is not there, reads as fast as anything
    // does.
    over_image("reading",
               [](byte_span bytes) { return std::memchr(bytes.data(), 0xFE, bytes.size()); });
}

byte_vector repeated(byte_vector bytes) {
    constexpr std::size_t size = std::size_t{64} << 20U;
    std::replace(bytes.begin(), bytes.end(), std::uint8_t{0xFE}, std::uint8_t{0xFF});
    byte_vector image;
    while (!bytes.empty() && image.size() < size)
        image.insert(image.end(), bytes.begin(), bytes.end());
    return image;
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    peers::samba samba;
    std::list<data_set> sets;
    constexpr std::array<access_mask, 3> file_requests{0x120089, 0x120116, 0x10000};
    sets.push_back(prepare("file", generated(16384, &generator::file_like), file_requests, samba));
    sets.push_back(prepare("ad", generated(4096, &generator::directory_like),
                           {0x20094, 0x20, 0x40000}, samba));
    for (const char* const path : std::span(argv + 1, argv + argc)) {
        sets.push_back(prepare(std::filesystem::path(path).stem().string(), from_file(path),
                               {0x20019, 0x2, 0x10000}, samba));
    }
    std::size_t disagreements = 0;
    for (const data_set& set : sets) {
        if (set.samples.empty()) continue;
        add_codecs(set, samba);
        disagreements += add_checks(set, samba, 20) + add_checks(set, samba, 1000);
    }
    std::cerr << "cross-check: Samba's se_access_check disagrees " << disagreements << " times\n";
    std::ifstream self(argv[0], std::ios::binary);
    const byte_vector noise = repeated(generator(4).bytes(1U << 22U));
    const byte_vector program = repeated({std::istreambuf_iterator<char>(self), {}});
    add_carving("random", noise);
    add_carving("program", program);
    ratio_reporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    return disagreements == 0 ? 0 : 1;
}
