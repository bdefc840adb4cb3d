// The pages and B-trees of an Extensible Storage Engine database. A walk goes down from the root
// and visits no page twice, so it is linear in the file's size whatever the pages claim.
#pragma once

#include "descriptor/core/byte_io.hpp"

#include <secdesc/byte_source.hpp>
#include <secdesc/function_ref.hpp>
#include <secdesc/result.hpp>

#include <set>

namespace secdesc {

/// The little-endian number at `offset`, or 0 if `bytes` ends first.
template <class T>
T number_at(byte_span bytes, std::size_t offset) noexcept {
    return byte_reader(slice(bytes, offset)).read<T>();
}

/// How the rows on a page store their tagged columns.
enum class ese_layout : std::uint8_t {
    small_page,
    large_page,  ///< Over 8 KiB.
    old_page,    ///< A small one that may not have been converted since Windows 2000.
};

/// An entry of a leaf. Its bytes last only for the call that gives it.
struct ese_node {
    byte_span key_start{};  ///< The part of the key that the nodes of a page share.
    byte_span key_end{};
    byte_span data{};
    std::uint64_t offset = 0;  ///< Of `data` in the file.
    ese_layout layout = ese_layout::small_page;
};

using ese_node_sink = function_ref<void(const ese_node&)>;

/// Receives a place in the file, and what is wrong there.
using ese_damage_sink = function_ref<void(std::uint64_t, const std::string&)>;

bool is_ese_file(byte_span start) noexcept;

class ese_file {
public:
    /// Reads the header, or its copy if that is the sound one. `source` must outlive the file.
    static result<ese_file> open(const byte_source& source);

    [[nodiscard]] const byte_source& source() const noexcept { return *source_; }
    [[nodiscard]] bool is_clean() const noexcept { return is_clean_; }
    [[nodiscard]] bool has_sound_header() const noexcept { return has_sound_header_; }

    /// Of the pages that have been walked, those that fail their checksum. Only pages of up to 8
    /// KiB are checked.
    [[nodiscard]] const std::set<std::uint32_t>& altered_pages() const noexcept {
        return altered_pages_;
    }

    /// Gives the live entries of a tree in key order. A bad page loses only what is in and below
    /// it.
    void walk(std::uint32_t root, ese_node_sink on_node, ese_damage_sink on_damage);

private:
    ese_file(const byte_source& source, byte_span header);

    /// Returns what is wrong with the page, or nothing.
    std::string_view load_page(std::uint32_t number, byte_vector& page);

    [[nodiscard]] std::uint64_t offset_of(std::uint32_t page) const noexcept;

    const byte_source* source_;
    std::uint32_t page_size_;
    bool is_clean_;
    bool has_sound_header_;
    std::set<std::uint32_t> altered_pages_;
};

}  // namespace secdesc
