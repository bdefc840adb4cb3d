// What the tests of the directory readers share.
#pragma once

#include "support.hpp"

namespace secdesc::testing {

/// All that reading one store gave.
struct directory_reading {
    explicit directory_reading(byte_span bytes, bool all_objects = false) {
        read_options options{.all_objects = all_objects};
        options.on_notice = [this](const notice& each) { notices += each.message + "\n"; };
        outcome = read_directory_store(memory_source(bytes), options, [this](const record& found) {
            records.emplace_back(found);
        });
    }

    /// The first record whose name starts so.
    [[nodiscard]] const record& at(std::string_view name,
                                   std::string_view value = "nTSecurityDescriptor") const {
        const auto found =
            std::find_if(records.begin(), records.end(), [&](const owned_record& each) {
                return each->origin.name.value_or("").starts_with(name) &&
                       each->origin.value == value;
            });
        BOOST_REQUIRE_MESSAGE(found != records.end(), "no record is named " << name);
        return found->get();
    }

    [[nodiscard]] const account& account_at(std::string_view name) const {
        BOOST_REQUIRE(at(name).account.has_value());
        return *at(name).account;
    }

    /// The last sub-authority of each member, or "unknown".
    [[nodiscard]] std::string members_of(std::string_view name) const {
        if (!account_at(name).members) return "unknown";
        std::string rids;
        for (const sid& each : *account_at(name).members)
            rids += (rids.empty() ? "" : " ") + std::to_string(each.view().rid());
        return rids;
    }

    [[nodiscard]] std::size_t sound_count() const {
        const auto is_sound = [](const owned_record& each) { return each->is_sound(); };
        return static_cast<std::size_t>(std::count_if(records.begin(), records.end(), is_sound));
    }

    /// Each problem's message, on a line of its own.
    [[nodiscard]] std::string problems() const {
        std::string text;
        for (const owned_record& each : records) {
            for (const error& problem : each->problems) text += problem.message() + "\n";
        }
        return text;
    }

    /// Whether the text is anywhere in the output, also as UTF-16 or as hex.
    [[nodiscard]] bool shows(std::string_view text) const {
        std::string all = notices;
        for (const owned_record& each : records) append_json(all, *each, naming{});
        std::string units;
        for (const char c : text) (units += c) += '\0';
        return has(all, text) || has(all, to_hex(as_bytes(text))) ||
               has(all, to_hex(as_bytes(units)));
    }

    result<void> outcome;
    std::vector<owned_record> records;
    std::string notices;
};

inline sid in_test_domain(std::uint32_t rid) { return must(test_bases.domain.child(rid)); }
inline std::string sddl_of(const record& found) { return must(to_sddl(found.view)); }

}  // namespace secdesc::testing
