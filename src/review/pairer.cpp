#include "core/ascii.hpp"

#include <secdesc/diff.hpp>
#include <secdesc/encode.hpp>

#include <set>

namespace secdesc {
namespace {

std::string key_of(const record_origin& origin) {
    if (origin.name) {
        return concat("name ", std::to_string(origin.volume.value_or(0)), origin.deleted ? " deleted " : " ",
                      std::to_string(origin.name->size()), " ", *origin.name, origin.value ? "=" : "",
                      origin.value.value_or(""));
    }
    return origin.security_id ? concat("id ", std::to_string(*origin.security_id)) : "";
}

}  // namespace

class record_pairer::state {
public:
    void add_before(const record& before) {
        waiting_.emplace(key_of(before.origin), before_.size());
        before_.push_back(keep(before));
    }

    void add_after(const record& after, pair_sink on_pair) {
        // The first is held back against a lone record, which it is paired with if no second comes.
        if (++after_count_ == 1 && before_.size() == 1) {
            first_after_ = keep(after);
            return;
        }
        if (first_after_) pair(restore(*std::exchange(first_after_, std::nullopt)), on_pair);
        pair(after, on_pair);
    }

    void finish(pair_sink on_pair) {
        if (first_after_ || (after_count_ == 0 && before_.size() == 2)) {
            const record before = restore(before_.front());
            const record after = restore(first_after_ ? *first_after_ : before_.back());
            return on_pair(&before, &after);
        }
        for (const kept& each : before_) {
            if (each.is_paired) continue;
            const record before = restore(each);
            on_pair(&before, nullptr);
        }
    }

private:
    /// Much smaller than a record. A damaged one keeps no bytes, since it is never compared.
    struct kept {
        record_origin origin;
        const std::string* bytes;
        object_kind kind;
        bool symbolic;
        bool is_paired = false;
    };

    kept keep(const record& source) {
        std::string bytes;
        if (source.is_sound()) {
            bytes = source.view.bytes().empty() ? as_text(encode(descriptor(source.view)).value())
                                                : as_text(source.view.bytes());
        }
        return {source.origin, &*distinct_.insert(std::move(bytes)).first, source.kind, source.symbolic};
    }

    static record restore(const kept& source) {
        record restored(decode(*source.bytes).value_or({}), source.kind);
        restored.origin = source.origin;
        restored.symbolic = source.symbolic;
        return restored;
    }

    void pair(const record& after, pair_sink on_pair) {
        const std::string key = key_of(after.origin);
        const auto match = waiting_.lower_bound(key);
        if (match == waiting_.end() || match->first != key) return on_pair(nullptr, &after);
        before_[match->second].is_paired = true;
        const record before = restore(before_[match->second]);
        waiting_.erase(match);
        on_pair(&before, &after);
    }

    std::set<std::string> distinct_;
    std::vector<kept> before_;
    std::multimap<std::string, std::size_t> waiting_;
    std::optional<kept> first_after_;
    std::size_t after_count_ = 0;
};

record_pairer::record_pairer() : state_(std::make_unique<state>()) {}
record_pairer::record_pairer(record_pairer&& other) noexcept = default;
record_pairer& record_pairer::operator=(record_pairer&& other) noexcept = default;
record_pairer::~record_pairer() = default;

void record_pairer::add_before(const record& before) { state_->add_before(before); }
void record_pairer::add_after(const record& after, pair_sink on_pair) { state_->add_after(after, on_pair); }
void record_pairer::finish(pair_sink on_pair) { state_->finish(on_pair); }

}  // namespace secdesc
