// The key under which the work on a record is cached: its descriptor, what says how to read that,
// and whatever else the caller adds. Keys are compared in full, so two records never share an entry
// because their hashes agree.
#pragma once

#include <secdesc/access.hpp>
#include <secdesc/record.hpp>

#include <type_traits>

namespace secdesc {

/// Whether the record's bytes say all that there is to say about its descriptor. Other records are
/// never cached.
inline bool is_cacheable(const record& subject) noexcept {
    return subject.is_sound() && !subject.view.bytes().empty() && !subject.lacks_descriptor;
}

/// A cacheable record with only the members that its key covers. Work that is done on this cannot
/// depend on others.
record keyed_part(const record& subject);

class descriptor_key {
public:
    /// Starts over. The key borrows the record's bytes.
    void assign(const record& subject);

    template <class Value>
        requires std::is_scalar_v<Value>
    void add(Value value) {
        details_.push_back(word_of(value));
    }

    /// It adds the size too, so that neighbours cannot run into each other.
    void add(byte_span bytes);

    /// The server's token counts by its address, so the entry must keep a copy of it.
    void add(const access_request& request);

    [[nodiscard]] std::string_view descriptor() const noexcept { return as_text(descriptor_); }
    [[nodiscard]] std::string_view details() const noexcept {
        return {reinterpret_cast<const char*>(details_.data()),
                sizeof(std::uint64_t) * details_.size()};
    }
    [[nodiscard]] std::uint64_t hash() const noexcept;

private:
    template <class Value>
    static std::uint64_t word_of(Value value) noexcept {
        if constexpr (std::is_pointer_v<Value>) {
            return reinterpret_cast<std::uintptr_t>(value);
        } else {
            return static_cast<std::uint64_t>(value);
        }
    }

    byte_span descriptor_;
    std::vector<std::uint64_t> details_;
};

}  // namespace secdesc
