// Lines of "Name : value": PowerShell's lists, wevtutil, netsh, and the rendered messages of
// events. A block of them is one row. Each item keeps its whole lines, so the scanner sees a
// wrapped value as it would in any other text.
#pragma once

#include "evidence/text/formats/list_label.hpp"
#include "evidence/text/rows/field_tree.hpp"

namespace secdesc {

class list_parser {
public:
    /// If it `is_one_message`, no line ends the block.
    list_parser(field_tree& tree, bool is_one_message) noexcept
        : tree_(tree), is_one_message_(is_one_message) {}

    /// Whether a block starts with this line: it has a label that means something.
    static bool starts_block(std::string_view line) noexcept;

    /// False if the block ends before this line.
    bool feed(const text_line& line);

    void finish();

private:
    /// The parts of an event, in the order in which they are rendered.
    enum class event_part : std::uint8_t { header, subject, object };

    [[nodiscard]] bool continues_item(std::string_view line,
                                      const list_label& found) const noexcept;
    [[nodiscard]] bool starts_next_block(const list_label& found,
                                         const field_rule* rule) const noexcept;
    [[nodiscard]] bool has_seen(const field_rule* rule) const noexcept;
    bool feed_plain_line(const text_line& line);
    void begin_item(const text_line& line, const list_label& found, const field_rule* rule);
    void end_item();

    field_tree& tree_;
    bool is_one_message_;

    // The block.
    bool is_open_ = false;
    bool is_event_ = false;
    bool follows_blank_ = false;
    event_part part_ = event_part::header;
    std::string first_label_;
    std::string heading_;
    std::vector<const field_rule*> rules_seen_;

    // Its last item.
    located_text lines_;
    std::string name_;
    const field_rule* rule_ = nullptr;
    std::size_t indent_ = 0;
    std::size_t value_start_ = 0;
    bool in_xml_ = false;
};

}  // namespace secdesc
