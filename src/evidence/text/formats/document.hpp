// What the parsers of JSON and XML share. They are fed line by line and add fields to a tree. At a
// syntax error they stop and hand back all text that is in no field yet, so every character is
// either in a field or left to the scanner.
#pragma once

#include "evidence/text/formats/container.hpp"

namespace secdesc {

class document_parser {
public:
    explicit document_parser(field_tree& tree) noexcept : tree_(tree) {}
    document_parser(const document_parser&) = delete;
    document_parser& operator=(const document_parser&) = delete;
    virtual ~document_parser() = default;

    /// Where a document, or a piece of one, starts in the line. npos if none does.
    [[nodiscard]] virtual std::size_t find_start(std::string_view line) const = 0;

    /// Whether the next line may be more of it.
    [[nodiscard]] virtual bool is_open() const noexcept = 0;

    /// Whether it is in the middle of a value whose opening mark is not among the unread text.
    [[nodiscard]] virtual bool is_in_value() const noexcept { return false; }

    /// Gives npos, or after a syntax error the index from which the line is unread. Then stop()
    /// must be called.
    std::size_t feed(const text_line& line);

    /// Closes all scopes, and gives the unread text of earlier lines.
    located_text stop();

protected:
    /// False at a syntax error.
    virtual bool parse(const text_line& line) = 0;
    virtual void close_all() = 0;

    /// Says that all before `index` in the current line is dealt with.
    void mark_as_read(std::size_t index) noexcept;

    field_tree& tree_;

private:
    located_text unread_;
    std::size_t read_until_ = 0;
};

std::unique_ptr<document_parser> make_xml_parser(field_tree& tree);

/// `on_saved` is offered each outermost object that may be one of this library's own records, and
/// returns whether it has read it. It may be empty.
std::unique_ptr<document_parser> make_json_parser(field_tree& tree,
                                                  std::function<bool(const text_line&)> on_saved);

}  // namespace secdesc
