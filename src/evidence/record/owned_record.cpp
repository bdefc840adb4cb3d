// A copy starts as the whole record and then replaces what is borrowed, so that a new member of
// `record` cannot be forgotten.
#include "evidence/record/object_table.hpp"

#include <secdesc/owned_record.hpp>

namespace secdesc {
namespace {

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

}  // namespace

owned_record::owned_record(const record& source) {
    const auto whole = std::make_shared<const record_with_bytes>(source);
    record_ = {whole, &whole->copy};
}

class record_list::state : public object_table {};

record_list::record_list() : state_(std::make_unique<state>()) {}
record_list::record_list(record_list&& other) noexcept = default;
record_list& record_list::operator=(record_list&& other) noexcept = default;
record_list::~record_list() = default;

std::size_t record_list::add(const record& source) { return state_->add(source); }

std::size_t record_list::size() const noexcept { return state_->size(); }
record record_list::at(std::size_t index) const {
    return state_->record_at(static_cast<object_id>(index));
}

}  // namespace secdesc
