// The pieces that the sections of the page are made of. Text from the evidence reaches the page
// only through escaped(), and only as the content of an element: never in an attribute, a style or
// a script.
#pragma once

#include "output/review/wording.hpp"

namespace secdesc::page {

/// Printable text with its markup characters as entities. Very long text is cut, with a mark that
/// says so.
std::string escaped(std::string_view text);

/// An element whose content is text. `css_class` is static, and may be empty.
std::string element(std::string_view tag, std::string_view css_class, std::string_view text);

/// The same for content that is markup already.
std::string wrapped(std::string_view tag, std::string_view css_class, std::string_view markup);

/// "12 more objects are left out", if there are any.
std::string left_out(std::uint64_t total, std::uint64_t listed, std::string_view noun);

struct context {
    const survey_report& report;
    const naming& names;
    wording::totals counts;
    bool names_files;

    /// For each finding, its number on the page, or 0 if it is not there. findings_section() fills
    /// it in.
    std::vector<std::size_t> ranks{};
};

std::string object_list(const context& page, const std::vector<survey_object>& objects,
                        std::uint64_t total);

/// The owner and the DACL. The deciding ACE is marked, and is never one of those that a long table
/// leaves out.
std::string ace_table(const record& subject, std::optional<std::uint16_t> deciding,
                      const naming& names);

// Each section stays within its share of the page, and says what it left out.
std::string findings_section(context& page);
std::string changes_section(const context& page);
std::string places_section(const context& page);

/// Adds items to a section until they would take more than its share.
class section_budget {
public:
    explicit section_budget(std::size_t bytes) noexcept : left_(bytes) {}

    bool add(std::string& section, std::string_view item) {
        if (item.size() > left_) return false;
        left_ -= item.size();
        section += item;
        return true;
    }

private:
    std::size_t left_;
};

/// The shares, which add up to well under 10 MB.
inline constexpr std::size_t findings_bytes = 4'500'000;
inline constexpr std::size_t changes_bytes = 1'500'000;
inline constexpr std::size_t places_bytes = 2'500'000;
inline constexpr std::size_t inputs_bytes = 500'000;

}  // namespace secdesc::page
