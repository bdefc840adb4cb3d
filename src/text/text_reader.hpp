#pragma once

#include "text/formats/container.hpp"
#include "text/lines.hpp"

namespace secdesc {

/// Reads an input that is text, line by line, in the format that was asked for.
class text_reader {
public:
    /// `start` is the first few thousand bytes, which are fed afterwards like the rest.
    text_reader(emitter& out, text_encoding encoding, byte_span start, bool is_all);

    void feed(byte_span piece);
    void finish();

private:
    void start_line(std::uint64_t number);
    void read(const line_splitter::line& each);
    void read_mixed(const text_line& line);
    void flush();

    emitter& out_;
    input_format format_;
    line_splitter lines_;
    place_map places_;
    text_scanner scanner_;
    std::vector<std::unique_ptr<container>> containers_;
    value_context loose_;  // Of what stands outside any container.
    std::string spaced_;
};

}  // namespace secdesc
