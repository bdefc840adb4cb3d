// Hands each line of a text input to the first format that knows it, and what none of them knows to
// the scanner.
#pragma once

#include "evidence/text/formats/container.hpp"
#include "evidence/text/lines.hpp"
#include "evidence/text/rows/row_reader.hpp"

namespace secdesc {

class text_reader {
public:
    /// `start` is the first few thousand bytes, which are fed afterwards like the rest.
    text_reader(emitter& out, text_encoding encoding, byte_span start, bool is_all);

    void feed(byte_span piece);
    void finish();

    /// What to do instead, if the input has a listing of permissions that is no descriptor.
    [[nodiscard]] const std::optional<error>& advice() const noexcept {
        return loose_advice_ || out_.count() != 0 ? loose_advice_ : first_advice_;
    }

private:
    byte_span read_hex_lines(byte_span piece);
    void start_line(place where);
    void read(const line_splitter::line& each);
    void read_mixed(const text_line& line);
    void flush();

    emitter& out_;
    input_format format_;
    line_splitter lines_;
    place_map places_;
    text_scanner scanner_;
    row_reader rows_;
    field_tree tree_;
    std::vector<std::unique_ptr<container>> containers_;
    container* active_ = nullptr;  // It took the last line.
    bool offers_every_line_ = false;
    value_context loose_;  // Of what stands outside any container.
    std::string spaced_;
    byte_vector hex_line_bytes_;

    // For a listing outside any format.
    std::optional<error> loose_advice_;

    // For any listing. Inside a format it may well stand beside its SDDL.
    std::optional<error> first_advice_;
};

}  // namespace secdesc
