#include "evidence/text/formats/document.hpp"

#include "descriptor/core/ascii.hpp"

#include <utility>

namespace secdesc {
namespace {

class document_container final : public container {
public:
    document_container(const text_readers& readers,
                       std::unique_ptr<document_parser> parser) noexcept
        : container(readers), parser_(std::move(parser)) {}

    bool continues(const text_line& line) override {
        if (parser_->is_open()) return feed(line);
        finish();
        return false;
    }

    bool takes(const text_line& line) override {
        const std::size_t start = parser_->find_start(line.text());
        if (start == npos) return false;
        const text_line before = line.part(line.text().substr(0, start));
        if (trim(before.text()).empty()) return feed(line);
        scanner_.scan(before, {});
        const text_line rest = line.part(from(line.text(), start));
        if (!feed(rest)) scanner_.scan(rest, {});
        return true;
    }

    void finish() override {
        const bool is_cut = parser_->is_in_value();
        stop();
        if (is_cut) scanner_.expect_closer();
    }

private:
    /// What the parser could not place in a field goes to the scanner.
    void stop() {
        const located_text unread = parser_->stop();
        tree_.flush();
        scan_lines(scanner_, unread.line(), {});
    }

    /// False if none of the line was read.
    bool feed(const text_line& line) {
        const std::size_t unread = parser_->feed(line);
        if (unread == npos) return true;
        stop();
        if (unread != 0) scanner_.scan(line.part(from(line.text(), unread)), {});
        return unread != 0;
    }

    std::unique_ptr<document_parser> parser_;
};

}  // namespace

std::size_t document_parser::feed(const text_line& line) {
    read_until_ = 0;
    if (!parse(line)) return read_until_;
    const std::string_view rest = from(line.text(), read_until_);
    if (unread_.empty() && trim(rest).empty()) return npos;
    if (unread_.footprint() + rest.size() > limits::escaped_size) return read_until_;
    unread_.append(line.part(rest));
    unread_.push_back('\n');
    return npos;
}

located_text document_parser::stop() {
    close_all();
    return std::exchange(unread_, {});
}

void document_parser::mark_as_read(std::size_t index) noexcept {
    read_until_ = index;
    unread_.clear();
}

std::unique_ptr<container> make_xml(const text_readers& readers, bool /*is_named*/) {
    return std::make_unique<document_container>(readers, make_xml_parser(readers.tree));
}

std::unique_ptr<container> make_json(const text_readers& readers, bool /*is_named*/) {
    const auto on_saved = [readers](const text_line& object) {
        return read_saved_record(readers, object, false);
    };
    return std::make_unique<document_container>(readers, make_json_parser(readers.tree, on_saved));
}

}  // namespace secdesc
