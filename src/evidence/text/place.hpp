// Text that remembers where each of its characters stood in the input, though it was unfolded or
// unescaped since.
#pragma once

#include <secdesc/error.hpp>

#include <string>
#include <vector>

namespace secdesc {

struct place {
    std::uint64_t line = 0;
    std::size_t column = 1;
};

/// From each anchor on, the text ran on in one line of the input.
class place_map {
public:
    void clear() noexcept;
    void add(std::size_t offset, place where);

    /// Asking in rising order takes linear time in all.
    [[nodiscard]] place find(const char* text, std::size_t offset) const noexcept;

    /// The first anchor after `offset`, or SIZE_MAX.
    [[nodiscard]] std::size_t next_anchor(std::size_t offset) const noexcept;

    /// The memory that it takes.
    [[nodiscard]] std::size_t footprint() const noexcept {
        return anchors_.size() * sizeof(anchor);
    }

private:
    struct anchor {
        std::uint32_t offset;
        std::uint32_t column;
        std::uint64_t line;
    };

    [[nodiscard]] std::vector<anchor>::const_iterator first_after(
        std::size_t offset) const noexcept;

    std::vector<anchor> anchors_;
    mutable anchor last_answer_{};
};

/// A piece of mapped text. It owns nothing.
class text_line {
public:
    text_line(std::string_view text, const place_map& map, std::size_t base = 0) noexcept
        : text_(text), map_(&map), base_(base) {}

    [[nodiscard]] std::string_view text() const noexcept { return text_; }
    [[nodiscard]] place place_of(std::size_t index) const noexcept {
        return map_->find(text_.data() - base_, base_ + index);
    }

    /// `inner` must lie within text().
    [[nodiscard]] text_line part(std::string_view inner) const noexcept {
        return {inner, *map_, base_ + static_cast<std::size_t>(inner.data() - text_.data())};
    }

    /// Gives an error in this text the line and column that it has in the input.
    [[nodiscard]] error locate(error failure) const;

private:
    friend class located_text;

    std::string_view text_;
    const place_map* map_;
    std::size_t base_;
};

class located_text {
public:
    [[nodiscard]] const std::string& text() const noexcept { return text_; }
    [[nodiscard]] bool empty() const noexcept { return text_.empty(); }
    [[nodiscard]] text_line line() const noexcept { return {text_, map_}; }

    /// The memory that it takes, which is more than its size if it has many short lines.
    [[nodiscard]] std::size_t footprint() const noexcept { return text_.size() + map_.footprint(); }

    void clear() noexcept;
    void append(const text_line& source);

    /// Adds a separator, which needs no place of its own.
    void push_back(char c) { text_ += c; }

    /// Text that stands for something else in the input.
    void append(std::string_view replacement, place where);

private:
    std::string text_;
    place_map map_;
};

}  // namespace secdesc
