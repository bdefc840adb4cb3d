// Text formats that give their descriptors a name and a type. Each knows its own lines wherever
// they stand, so pieces of one pasted into other text are read too. They unfold lines and supply
// the context; the scanner reads the values. A format is one file with a make_ function, and one
// row of the table in text_reader.cpp.
#pragma once

#include "evidence/text/rows/field_tree.hpp"
#include "evidence/text/scan/scanner.hpp"

#include <memory>

namespace secdesc {

/// Where a format sends what it reads: named fields to the tree, values to the scanner, and records
/// to the emitter.
struct text_readers {
    emitter& out;
    text_scanner& scanner;
    field_tree& tree;
};

class container {
public:
    explicit container(const text_readers& readers) noexcept
        : out_(readers.out), scanner_(readers.scanner), tree_(readers.tree) {}
    container(const container&) = delete;
    container& operator=(const container&) = delete;
    virtual ~container() = default;

    /// The format that took the last line is asked first, whether this one is more of the same. If
    /// it is not, the format must read all that it holds before it returns, so that records stay in
    /// order.
    virtual bool continues(const text_line& /*line*/) { return false; }

    /// Takes the line if it is one of this format's.
    virtual bool takes(const text_line& line) = 0;

    /// Reads what is held.
    virtual void finish() {}

protected:
    /// Adds to a line that is being unfolded. It stops far beyond the limit on records, so that a
    /// descriptor which it cuts is refused as too large.
    static void unfold(located_text& held, const text_line& more) {
        if (held.text().size() <= limits::escaped_size) held.append(more);
    }

    emitter& out_;
    text_scanner& scanner_;
    field_tree& tree_;
};

/// Removes and returns the first line of a value, without its line end.
inline std::string_view take_line(std::string_view& text) noexcept {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line.substr(0, line.find_last_not_of('\r') + 1);
}

/// A format must not use up such text as a name or a label, since the ACE would be lost silently.
inline bool may_hold_ace(std::string_view text) noexcept {
    const std::size_t open = text.find('(');
    return open != std::string_view::npos && text.find(';', open) != std::string_view::npos;
}

/// Gives the scanner each line of a value. The last descriptor stays open, in case the input goes
/// on with it.
inline void scan_lines(text_scanner& scanner, const text_line& lines,
                       const value_context& context) {
    for (std::string_view rest = lines.text(); !rest.empty();)
        scanner.scan(lines.part(take_line(rest)), context);
}

// `is_named` says that the format was asked for, so that its lines need not prove themselves.
std::unique_ptr<container> make_commands(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_getfattr(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_icacls(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_inf(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_json(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_json_lines(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_ldif(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_list(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_registry(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_table(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_volatility(const text_readers& readers, bool is_named);
std::unique_ptr<container> make_xml(const text_readers& readers, bool is_named);

/// Reads one object of this library's own JSON. False if it is not ours, which it always is if
/// `is_named`.
bool read_saved_record(const text_readers& readers, const text_line& line, bool is_named);

/// Whether the first lines of an input are names and SDDL by turns, which no single line can show.
bool looks_like_icacls(const std::vector<std::string>& lines, bool is_unmarked_utf16);

}  // namespace secdesc
