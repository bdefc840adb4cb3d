// The only code that copies a record. It starts from a whole copy and then replaces what is
// borrowed, so that a new member of `record` cannot be forgotten.
#include <secdesc/owned_record.hpp>

#include <deque>
#include <unordered_map>

namespace secdesc {
namespace {

/// Copies bytes into a buffer that has room for all of them, so that earlier copies do not move.
const std::uint8_t* append_copy(byte_vector& buffer, byte_span bytes) {
    const std::size_t start = buffer.size();
    buffer.insert(buffer.end(), bytes.begin(), bytes.end());
    return buffer.data() + start;
}

/// Returns the same view over a copy of its bytes in `buffer`. States are kept as they are, damaged
/// ones too.
descriptor_view copy_view(descriptor_view view, byte_vector& buffer) {
    detail::descriptor_parts& parts = view.parts(detail::trusted);
    const byte_span block = parts.bytes;
    buffer.reserve(block.empty() ? 2 * sizeof(sid) + parts.sacl.size + parts.dacl.size
                                 : block.size());
    if (!block.empty()) parts.bytes = {append_copy(buffer, block), block.size()};
    const auto copy_of = [&](byte_span part) {
        return block.empty() ? append_copy(buffer, part)
                             : buffer.data() + (part.data() - block.data());
    };
    for (detail::sid_part* const part : {&parts.owner, &parts.group}) {
        // An empty SID may point into an owning descriptor too.
        part->sid = part->sid ? sid_view{detail::trusted, copy_of(part->sid.bytes())} : sid_view{};
    }
    for (detail::acl_parts* const part : {&parts.sacl, &parts.dacl}) {
        part->data = part->size != 0 ? copy_of({part->data, part->size}) : nullptr;
    }
    return view;
}

struct record_with_bytes {
    explicit record_with_bytes(const record& source)
        : trailing(source.trailing_bytes.begin(), source.trailing_bytes.end()), copy(source) {
        copy.view = copy_view(source.view, bytes);
        copy.trailing_bytes = trailing;
    }

    byte_vector bytes;
    byte_vector trailing;
    record copy;
};

/// Whether a record has nothing but a descriptor and its place, as nearly all files and keys do.
bool is_plain(const record& source) noexcept {
    const bool has_trouble = !source.is_sound() || !source.warnings.empty();
    const bool has_context = source.origin.event || source.account || source.directory ||
                             source.task || !source.object_class.empty() || source.is_fragment ||
                             source.is_template;
    const bool has_extras = source.trailing != 0 || source.occurrences != 0 || source.symbolic;
    return !has_trouble && !has_context && !has_extras && !source.view.bytes().empty();
}

}  // namespace

owned_record::owned_record(const record& source) {
    const auto whole = std::make_shared<const record_with_bytes>(source);
    record_ = {whole, &whole->copy};
}

class record_list::state {
public:
    void add(const record& source) {
        const record_origin& origin = source.origin;
        if (!is_plain(source)) {
            entries_.push_back({.whole = &wholes_.emplace_back(with_shared_bytes(source))});
            return;
        }
        if (files_.empty() || files_.back() != origin.file) files_.push_back(origin.file);
        entries_.push_back({nullptr, &share(source.view), &files_.back(), origin.name, origin.value,
                            origin.line, origin.offset, origin.security_id, origin.volume,
                            origin.mft_record, origin.deleted, source.kind});
    }

    [[nodiscard]] std::size_t size() const noexcept { return entries_.size(); }

    [[nodiscard]] record at(std::size_t index) const {
        const entry& kept = entries_[index];
        if (kept.whole != nullptr) return *kept.whole;
        record restored(*kept.view, kept.kind);
        restored.origin = {*kept.file, kept.line,   kept.offset,     kept.security_id, kept.name,
                           kept.value, kept.volume, kept.mft_record, kept.deleted};
        return restored;
    }

private:
    struct entry {
        // Null for a plain record, which the other members then describe.
        const record* whole = nullptr;
        const descriptor_view* view = nullptr;
        const std::string* file = nullptr;
        std::optional<std::string> name{}, value{};
        std::optional<std::uint64_t> line{}, offset{}, security_id{}, volume{}, mft_record{};
        bool deleted = false;
        object_kind kind = object_kind::unknown;
    };

    /// `view` must be sound and have bytes, which then decide all of it.
    const descriptor_view& share(const descriptor_view& view) {
        const auto known = distinct_.find(as_text(view.bytes()));
        if (known != distinct_.end()) return known->second;
        const descriptor_view copy = copy_view(view, buffers_.emplace_back());
        return distinct_.emplace(as_text(copy.bytes()), copy).first->second;
    }

    record with_shared_bytes(record copy) {
        const bool can_share = copy.view.is_sound() && !copy.view.bytes().empty();
        copy.view = can_share ? share(copy.view) : copy_view(copy.view, buffers_.emplace_back());
        if (!copy.trailing_bytes.empty())
            copy.trailing_bytes =
                buffers_.emplace_back(copy.trailing_bytes.begin(), copy.trailing_bytes.end());
        return copy;
    }

    std::deque<entry> entries_;
    std::deque<record> wholes_;
    std::deque<std::string> files_;
    std::deque<byte_vector> buffers_;
    std::unordered_map<std::string_view, descriptor_view> distinct_;
};

record_list::record_list() : state_(std::make_unique<state>()) {}
record_list::record_list(record_list&& other) noexcept = default;
record_list& record_list::operator=(record_list&& other) noexcept = default;
record_list::~record_list() = default;

std::size_t record_list::add(const record& source) {
    state_->add(source);
    return state_->size() - 1;
}

std::size_t record_list::size() const noexcept { return state_->size(); }
record record_list::at(std::size_t index) const { return state_->at(index); }

}  // namespace secdesc
