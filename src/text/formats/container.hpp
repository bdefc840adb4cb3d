// Text formats that give their descriptors a name and a type. Each knows its own lines wherever they stand, so pieces
// of one pasted into other text are read too. They unfold lines and supply the context; the scanner reads the values.
#pragma once

#include "text/scan/scanner.hpp"

#include <memory>

namespace secdesc {

class container {
public:
    container(emitter& out, text_scanner& scanner) noexcept : out_(out), scanner_(scanner) {}
    container(const container&) = delete;
    container& operator=(const container&) = delete;
    virtual ~container() = default;

    /// Takes the line if it is the rest of one that is held. Otherwise that one is whole, and is read now.
    virtual bool continues(const text_line& /*line*/) { return false; }

    /// Takes the line if it is one of this format's.
    virtual bool takes(const text_line& line) = 0;

    /// Reads what is held.
    virtual void finish() {}

protected:
    /// Adds to a line that is being unfolded. Of a longer one it keeps enough to show that a descriptor there passes
    /// the limit on records.
    static void unfold(located_text& held, const text_line& more) {
        if (held.text().size() <= limits::escaped_size) held.append(more);
    }

    emitter& out_;
    text_scanner& scanner_;
};

/// `is_named` says that the format was asked for, so that its lines need not prove themselves.
std::unique_ptr<container> make_ldif(emitter& out, text_scanner& scanner, bool is_named);
std::unique_ptr<container> make_registry(emitter& out, text_scanner& scanner, bool is_named);
std::unique_ptr<container> make_getfattr(emitter& out, text_scanner& scanner, bool is_named);
std::unique_ptr<container> make_json_lines(emitter& out, text_scanner& scanner, bool is_named);
std::unique_ptr<container> make_icacls(emitter& out, text_scanner& scanner, bool is_named);

/// Whether the first lines of an input are names and SDDL by turns, which no single line can show.
bool looks_like_icacls(const std::vector<std::string>& lines, bool is_unmarked_utf16);

}  // namespace secdesc
