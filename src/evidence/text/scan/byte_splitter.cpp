#include "evidence/text/scan/byte_splitter.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/byte_io.hpp"

namespace secdesc {
namespace {

bool starts_inside(byte_span bytes, std::size_t offset) noexcept {
    return offset < bytes.size() && bytes[offset] == 1 &&
           starts_descriptor(bytes.subspan(offset), setting::among_bytes);
}

}  // namespace

void byte_splitter::begin(const value_context& context, setting first) {
    context_ = context;
    first_ = first;
    bytes_.clear();
    marks_.clear();
}

std::vector<byte_splitter::mark>::const_iterator byte_splitter::first_mark_after(
    std::size_t offset) const noexcept {
    return std::partition_point(marks_.begin(), marks_.end(),
                                [offset](const mark& each) { return each.offset <= offset; });
}

std::size_t byte_splitter::next_start(std::size_t after) const noexcept {
    if (starts_ == starts::anywhere) {
        while ((after = as_text(bytes_).find('\1', after + 1)) != npos) {
            if (starts_inside(bytes_, after)) return after;
        }
        return bytes_.size();
    }
    const auto next = std::find_if(first_mark_after(after), marks_.end(), [this](const mark& each) {
        return starts_inside(bytes_, each.offset);
    });
    return next == marks_.end() ? bytes_.size() : next->offset;
}

/// A header inside a descriptor is part of it, unless what it starts runs on past the end: then the
/// first was cut short.
std::size_t byte_splitter::end_of_record(std::size_t start) const noexcept {
    const std::size_t next = next_start(start);
    const auto extent_at = [this](std::size_t offset) {
        const auto view = decode(slice(bytes_, offset));
        return view ? offset + view->bytes().size() : 0;
    };
    if (next == bytes_.size() || is_complete(slice(bytes_, start, next - start))) return next;
    const std::size_t end = extent_at(start);
    return end == 0 || extent_at(next) > end ? next : next_start(end - 1);
}

void byte_splitter::send_until(std::size_t last_start, const std::optional<error>& fault) {
    std::size_t start = starts_descriptor(bytes_, first_) ? 0 : next_start(0);
    while (start < last_start) {
        const std::size_t end = end_of_record(start);
        // In a dump, a long stretch of other data after a descriptor is not its record's fault.
        const std::size_t most = starts_ == starts::anywhere ? limits::record_size : SIZE_MAX;
        const byte_span bytes = slice(bytes_, start, std::min(end - start, most));
        earlier_.finish();
        record& found = out_.begin((first_mark_after(start) - 1)->line, context_);
        out_.set_bytes(bytes);

        if (fault && end == bytes_.size()) found.assign({.problems = {*fault}});
        out_.send();
        // An account has one descriptor, and its list of members is too large to copy for others.
        if (context_.details && context_.details->account) context_ = {};
        start = end;
    }
    marks_.erase(marks_.begin(), first_mark_after(start) - 1);
    for (mark& each : marks_) each.offset -= std::min(each.offset, start);
    bytes_.erase(bytes_.begin(), bytes_.begin() + static_cast<std::ptrdiff_t>(start));
    first_ = setting::among_bytes;
}

void byte_splitter::send_finished() {
    if (std::max(bytes_.size(), marks_.size()) > 2 * limits::record_size)
        send_until(bytes_.size() / 2, std::nullopt);
}

void byte_splitter::finish(const std::optional<error>& fault) {
    if (!marks_.empty()) send_until(bytes_.size(), fault);
    marks_.clear();
}

}  // namespace secdesc
