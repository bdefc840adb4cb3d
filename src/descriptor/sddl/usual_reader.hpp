// Reads SDDL as Windows prints it, without the care for blanks and errors that the grammar in
// parse.cpp takes. It either writes what that grammar would, or moves neither the cursor nor the
// writer.
#pragma once

#include "descriptor/core/dispatch.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/sddl/alias_table.hpp"
#include "descriptor/sddl/cursor.hpp"

namespace secdesc {

/// Lets a reader look ahead without a bounds check, by keeping a copy of the text's end with NULs
/// after it.
class padded_text {
public:
    /// A reader may touch this many characters from where it starts,
    static constexpr std::size_t reach = 384;
    /// but no more than this many beyond a NUL.
    static constexpr std::size_t padding = 128;

    explicit padded_text(std::string_view text) noexcept
        : text_(text.data()), tail_start_(text.size() - std::min(text.size(), reach)) {
        const auto end = std::copy(text.begin() + static_cast<std::ptrdiff_t>(tail_start_),
                                   text.end(), tail_.begin());
        std::fill_n(end, padding, '\0');
    }

    /// `index` must be at most the size of the text.
    [[nodiscard]] const char* at(std::size_t index) const noexcept {
        return index < tail_start_ ? text_ + index : tail_.data() + (index - tail_start_);
    }

private:
    const char* text_;
    std::size_t tail_start_;
    std::array<char, reach + padding> tail_;  // Set as far as it is read.
};

class usual_reader {
public:
    struct ace_run {
        std::size_t count = 0;
        bool has_object_ace = false;
    };

    usual_reader(sddl_cursor& in, byte_writer& out) noexcept
        : in_(in), out_(out), text_(in.text()) {}

    /// Reads a SID or a fixed alias that the next section or the end follows directly.
    bool read_owner_or_group();

    /// Reads "P" and "AI" where they stand, and returns their control bits.
    unsigned read_acl_flags(const acl_facts& acl) noexcept;

    /// Reads ACEs until one is unusual, or might take the writer past `max_size`.
    ace_run read_aces(acl_kind kind, std::size_t max_size);

private:
    template <instruction_set Set>
    ace_run read_aces_with(acl_kind kind, std::size_t max_size);
    ace_run read_aces_portable(acl_kind kind, std::size_t max_size);
    SECDESC_AVX2_IF_ANY ace_run read_aces_avx2(acl_kind kind, std::size_t max_size);

    /// Where a SID's text ends, and the size of its bytes. The size is 0 if it was not read.
    struct sid_end {
        const char* text = nullptr;
        std::size_t size = 0;
    };

    // These write up to `sid_bytes_room` bytes.
    sid_end read_trustee(const char* text, std::uint8_t* out) noexcept;
    sid_end read_numeric_sid(const char* text, std::uint8_t* out) noexcept;

    sddl_cursor& in_;
    byte_writer& out_;
    const alias_table& aliases_ = alias_table::get();

    // Most long SIDs of a descriptor share a domain, so the last one's text and bytes are kept up
    // to its RID.
    std::string_view last_domain_;
    std::array<std::uint8_t, 24> last_domain_bytes_{};

    padded_text text_;
};

}  // namespace secdesc
