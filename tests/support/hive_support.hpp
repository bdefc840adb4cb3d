// Reads a hive in a test, and keeps all that comes of it.
#pragma once

#include "hive_writer.hpp"
#include "support.hpp"

#include <secdesc/hive.hpp>
#include <secdesc/owned_record.hpp>
#include <secdesc/registry_location.hpp>

#include <deque>

namespace secdesc::testing {

inline test_key hive_root() {
    return {.name = "ROOT", .descriptor = compiled("O:SYD:(A;CI;KA;;;BA)")};
}

struct hive_reading {
    explicit hive_reading(const byte_vector& hive, const std::vector<byte_vector>& logs = {}) {
        std::deque<memory_source> sources;
        std::vector<const byte_source*> pointers;
        pointers.reserve(logs.size());
        for (const byte_vector& log : logs) pointers.push_back(&sources.emplace_back(log));
        read_options options;
        options.on_notice = [this](const notice& each) { notices += each.message + "\n"; };
        outcome = read_hive(memory_source(hive), pointers, options,
                            [this](const record& found) { keep(found); });
    }

    explicit hive_reading(const test_key& root) : hive_reading(written_hive(root).bytes) {}

    /// The first record of a key ("\a\b") or a value ("\a\b:name").
    [[nodiscard]] const record& at(std::string_view place) const {
        const auto found = std::ranges::find_if(
            records, [&](const auto& each) { return place_of(*each) == place; });
        BOOST_REQUIRE_MESSAGE(found != records.end(), "no record for " << place << " in " << sound);
        return **found;
    }

    std::vector<owned_record> records;
    std::string sound;   ///< The places of the sound records, with spaces between.
    std::string damage;  ///< A line for each problem.
    std::string notices;
    result<void> outcome;

private:
    static std::string place_of(const record& found) {
        return found.origin.name.value_or("") +
               (found.origin.value ? ":" + *found.origin.value : "");
    }

    void keep(const record& found) {
        records.emplace_back(found);
        if (found.is_sound()) sound += (sound.empty() ? "" : " ") + place_of(found);
        for (const error& problem : found.problems)
            damage += place_of(found) + ": " + problem.message() + "\n";
    }
};

}  // namespace secdesc::testing
