// Dumps with a column of addresses and perhaps one of characters: xxd, hexdump, od, WinDbg, gdb,
// Format-Hex, certutil.
#pragma once

#include "evidence/text/scan/byte_splitter.hpp"

namespace secdesc {

class hex_dump {
public:
    hex_dump(emitter& out, sddl_run& earlier) noexcept
        : splitter_(out, earlier, byte_splitter::starts::anywhere) {}

    /// Takes the line if it is the next row of the dump. If it is not, the dump is over.
    bool continues(const text_line& line);

    /// Takes the line if it can be the first row of a dump.
    bool begins(const text_line& line, const value_context& context);

    /// Whether the line cannot be mere groups of digits, of which the first was cut by wrapping.
    [[nodiscard]] static bool is_clearly_row(std::string_view line);

    void finish();

private:
    struct row {
        std::string address{};
        byte_vector bytes{};
        std::size_t word_size = 0;
        std::uint64_t line = 0;
        bool is_marked = false;  ///< A colon or a wide gap sets the address apart.
    };

    static std::optional<row> parse(std::string_view line);
    [[nodiscard]] std::optional<std::size_t> distance_to(const std::string& address);
    [[nodiscard]] bool pay_for_repeats(std::size_t distance) noexcept;
    void release(std::size_t size);

    byte_splitter splitter_;
    // It is held back until the next address shows how many of its bytes are real.
    std::optional<row> last_;

    std::uint64_t repeat_allowance_ = std::uint64_t{16} << 20U;  // In bytes.
    std::size_t width_ = 0;
    unsigned radix_ = 0;
    bool is_repeated_ = false;  // A row of "*" stands for copies of the last.
    bool has_words_ = false;    // The groups are little-endian numbers.
};

}  // namespace secdesc
