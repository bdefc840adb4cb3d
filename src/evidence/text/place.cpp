#include "evidence/text/place.hpp"

#include "descriptor/core/unicode.hpp"

#include <algorithm>

namespace secdesc {

void place_map::clear() noexcept {
    anchors_.clear();
    last_answer_ = {};
}

void place_map::add(std::size_t offset, place where) {
    const auto column = static_cast<std::uint32_t>(where.column);
    anchors_.push_back({static_cast<std::uint32_t>(offset), column, where.line});
}

std::vector<place_map::anchor>::const_iterator place_map::first_after(
    std::size_t offset) const noexcept {
    return std::partition_point(anchors_.begin(), anchors_.end(),
                                [offset](const anchor& each) { return each.offset <= offset; });
}

place place_map::find(const char* text, std::size_t offset) const noexcept {
    const auto next = first_after(offset);
    if (next == anchors_.begin()) return {};
    anchor known = *(next - 1);
    const auto chars = [text](std::size_t start, std::size_t end) {
        return static_cast<std::uint32_t>(count_chars({text + start, end - start}));
    };
    // Counting goes on from the last answer, if that lies between the same two anchors.
    const bool is_before_next = next == anchors_.end() || last_answer_.offset < next->offset;
    if (last_answer_.offset > known.offset && is_before_next) known = last_answer_;
    known.column = offset >= known.offset ? known.column + chars(known.offset, offset)
                                          : known.column - chars(offset, known.offset);
    known.offset = static_cast<std::uint32_t>(offset);
    last_answer_ = known;
    return {known.line, known.column};
}

std::size_t place_map::next_anchor(std::size_t offset) const noexcept {
    const auto next = first_after(offset);
    return next == anchors_.end() ? SIZE_MAX : next->offset;
}

error text_line::locate(error failure) const {
    const place where = place_of(std::min(failure.offset, text_.size()));
    failure.line = where.line;
    failure.column = where.column;
    return failure;
}

void located_text::clear() noexcept {
    text_.clear();
    map_.clear();
}

void located_text::append(const text_line& source) {
    for (std::size_t index = 0; index < source.text().size();) {
        const std::size_t next_anchor = source.map_->next_anchor(source.base_ + index);
        const std::size_t end = std::min(source.text().size(), next_anchor - source.base_);
        append(source.text().substr(index, end - index), source.place_of(index));
        index = end;
    }
}

void located_text::append(std::string_view replacement, place where) {
    map_.add(text_.size(), where);
    text_ += replacement;
}

}  // namespace secdesc
