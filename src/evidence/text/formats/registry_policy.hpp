// Group Policy's registry.pol: "PReg", a version, and then "[key;value;type;size;data]" for each
// value, in UTF-16 but for the two numbers and the data. Nothing marks where an entry starts, so
// reading ends at the first that is malformed.
#pragma once

#include "evidence/text/formats/registry_values.hpp"

namespace secdesc {

class policy_reader {
public:
    static bool recognises(byte_span start) noexcept;

    explicit policy_reader(emitter& out) noexcept
        : out_(out), scanner_(out), values_(out, scanner_) {}

    void feed(byte_span piece);
    void finish();

private:
    enum class part : std::uint8_t { header, open, key, value, numbers, data, close, failed };

    [[nodiscard]] std::size_t bytes_missing() const noexcept;
    void end_part();
    void end_name(std::string& name, part next);
    void read_entry();
    void fail(std::string_view cause);

    emitter& out_;
    text_scanner scanner_;
    registry_values values_;
    part part_ = part::header;
    byte_vector held_;
    std::uint64_t offset_ = 0;
    std::uint64_t entry_offset_ = 0;
    std::string key_;
    std::string name_;
    std::uint32_t type_ = 0;
    std::uint32_t size_ = 0;
    std::size_t skipped_ = 0;  // Data beyond the limit, which is not held.
};

}  // namespace secdesc
