// An origin in a few words. Commands print one for each record, so usual text is copied without a
// closer look.
#include "evidence/record/origin_text.hpp"

#include "descriptor/core/text_writer.hpp"
#include "evidence/record/name_text.hpp"

#include <secdesc/text.hpp>

namespace secdesc {
namespace {

constexpr bool is_unprintable_ascii(char c) noexcept {
    return static_cast<std::uint8_t>(c - ' ') > '~' - ' ';
}

/// Whether one of the `count` characters after `first` is no printable ASCII, or is an x or a u
/// after a backslash. There is no early exit, so that the compiler can vectorise the loop.
inline bool has_unusual_after(const char* first, std::size_t count) noexcept {
    std::uint8_t found = 0;
    for (std::size_t index = 0; index < count; ++index) {
        const char c = first[index + 1];
        const auto escape_letter =
            static_cast<std::uint8_t>((c == 'x' ? 1 : 0) | (c == 'u' ? 1 : 0));
        found |= first[index] == '\\' ? escape_letter : std::uint8_t{0};
        found |= is_unprintable_ascii(c) ? std::uint8_t{1} : std::uint8_t{0};
    }
    return found != 0;
}

bool prints_as_it_is(std::string_view text) noexcept {
    if (text.empty()) return true;
    if (is_unprintable_ascii(text[0])) return false;
    // Whole vectors, of which the last overlaps the one before, leave no characters to take singly.
    constexpr std::size_t vector_size = 16;
    const std::size_t rest = text.size() - 1;
    const std::size_t in_vectors = rest < vector_size ? rest : rest / vector_size * vector_size;
    if (has_unusual_after(text.data(), in_vectors)) return false;
    return in_vectors == rest || !has_unusual_after(&text[rest - vector_size], vector_size);
}

class origin_writer {
public:
    explicit origin_writer(std::string& out) noexcept : out_(out), start_(out.size()) {}

    void write(const record_origin& origin) {
        out_.put(prints_as_it_is(origin.file) ? std::string_view(origin.file)
                                              : printable(origin.file));
        add_number("volume ", origin.volume);
        add_number("line ", origin.line);
        add_number("offset 0x", origin.offset, 16);
        if (origin.event) add_event(*origin.event);
        if (!origin.name) {
            add_number("security id ", origin.security_id);
            add_number("MFT record ", origin.mft_record);
        } else if (!origin.name->empty()) {
            add_name(*origin.name);
        }
        if (origin.value)
            add_name(origin.value->empty() ? std::string_view("(Default)") : *origin.value);
        if (origin.deleted) add_item("(deleted)", " ");
        out_.flush();
    }

private:
    void add_item(std::string_view text, std::string_view separator = ", ") {
        if (out_.size() != start_) out_.put(separator);
        out_.put(text);
    }

    void add_number(std::string_view label, const std::optional<std::uint64_t>& number,
                    int base = 10) {
        if (!number) return;
        add_item(label);
        out_.put_number(*number, base);
    }

    void add_name(std::string_view name) {
        if (prints_as_it_is(name)) return add_item(name);
        add_item(printable(without_escape_lookalikes(name)));
    }

    [[gnu::noinline]] void add_event(const record_event& event) {
        add_item(event.id != 0 ? concat("event ", std::to_string(event.id)) : "event");
        if (event.record) out_.put(concat(" #", std::to_string(*event.record)));
        if (event.side != event_side::none) out_.put(concat(" (", name_of(event.side), ")"));
    }

    text_writer out_;
    std::size_t start_;
};

}  // namespace

[[gnu::flatten]] void append_origin(std::string& out, const record_origin& origin) {
    origin_writer(out).write(origin);
}

}  // namespace secdesc
