// A bounded map from descriptor keys to work that was done for them.
//
// A key gets an entry only when it comes for the second time, so input without repeats costs a hash and no copy. A
// lookup tries one small bucket, so no input makes it slow. When the memory is used up, all entries go.
#pragma once

#include "core/ascii.hpp"
#include "report/descriptor_key.hpp"

#include <algorithm>
#include <array>
#include <deque>

namespace secdesc {

template <class Work>
class descriptor_table {
public:
    explicit descriptor_table(std::size_t memory) noexcept : memory_(memory) {}

    /// The work for this key, which is empty if the entry is new. Null if the key has no entry yet. It is valid until
    /// the next call.
    Work* find(const descriptor_key& key) {
        if (memory_ == 0) return nullptr;
        if (used_ > memory_ || buckets_.empty()) clear();
        const std::uint64_t hash = key.hash();
        const auto tag = static_cast<std::uint32_t>(hash >> 32U);
        bucket& slots = buckets_[static_cast<std::size_t>(hash % bucket_count)];
        const auto match = std::find_if(slots.begin(), slots.end(), [tag](slot each) { return each.tag == tag; });
        if (match == slots.end()) {
            slot_to_reuse(slots) = {tag, 0};
            return nullptr;
        }
        if (match->number == 0) return &add_entry(key, *match);
        entry& known = entries_[match->number - 1];
        if (!known.has_key(key)) return nullptr;
        ++hits_;
        return &known.work;
    }

    /// Counts memory that the caller has added to some work.
    void charge(std::size_t bytes) noexcept { used_ += bytes; }

    [[nodiscard]] std::uint64_t hits() const noexcept { return hits_; }

private:
    struct entry {
        std::string key;  ///< The details and then the descriptor, in one block so that comparing them is one fetch.
        std::size_t details_size;
        Work work{};

        [[nodiscard]] bool has_key(const descriptor_key& wanted) const noexcept {
            const std::string_view kept = key;
            return kept.substr(0, details_size) == wanted.details() && kept.substr(details_size) == wanted.descriptor();
        }
    };

    struct slot {
        std::uint32_t tag = 0;     ///< The high half of the key's hash.
        std::uint32_t number = 0;  ///< Of its entry, from 1. 0 if the key has come only once.
    };

    static constexpr std::size_t bucket_count = 4096;
    using bucket = std::array<slot, 8>;

    void clear() {
        buckets_.assign(bucket_count, {});
        entries_.clear();
        used_ = 0;
    }

    /// A free slot, or else each in turn. An entry that loses its slot stays counted until clear().
    slot& slot_to_reuse(bucket& slots) noexcept {
        const auto unused = std::find_if(slots.begin(), slots.end(), [](slot each) { return each.tag == 0; });
        return unused != slots.end() ? *unused : slots[++replacements_ % slots.size()];
    }

    Work& add_entry(const descriptor_key& key, slot& place) {
        entry& added = entries_.emplace_back(entry{concat(key.details(), key.descriptor()), key.details().size()});
        place.number = static_cast<std::uint32_t>(entries_.size());
        charge(sizeof(entry) + added.key.capacity());
        return added.work;
    }

    std::size_t memory_;
    std::size_t used_ = 0;
    std::size_t replacements_ = 0;
    std::uint64_t hits_ = 0;
    std::vector<bucket> buckets_;
    std::deque<entry> entries_;
};

}  // namespace secdesc
