// A bounded map from descriptor keys to work that was done for them.
//
// A key gets an entry only when it comes for the second time, so input without repeats costs a hash
// and no copy. A lookup tries one small bucket, so no input makes it slow. When the memory is used
// up, all entries go.
#pragma once

#include "descriptor/core/ascii.hpp"
#include "output/descriptor_key.hpp"

#include <algorithm>
#include <array>

namespace secdesc {

template <class Work>
class descriptor_table {
public:
    explicit descriptor_table(std::size_t memory) noexcept : memory_(memory) {}

    /// The work for this key, which is empty if the entry is new. Null if the key has no entry yet.
    /// It is valid until the next call.
    Work* find(const descriptor_key& key) {
        if (memory_ == 0) return nullptr;
        if (used_ > memory_ || buckets_.empty()) clear();
        const std::uint64_t hash = key.hash();
        const auto tag = static_cast<std::uint32_t>(hash >> 32U);
        bucket& slots = buckets_[static_cast<std::size_t>(hash % bucket_count)];
        const auto match =
            std::find_if(slots.begin(), slots.end(), [tag](slot each) { return each.tag == tag; });
        if (match == slots.end()) {
            slot_to_reuse(slots) = {tag, 0};
            return nullptr;
        }
        if (match->number == 0) return &add_entry(key, *match);
        const std::size_t index = match->number - 1;
        if (!has_key(key_places_[index], key)) return nullptr;
        ++hits_;
        return &works_[index];
    }

    /// Counts memory that the caller has added to some work.
    void charge(std::size_t bytes) noexcept { used_ += bytes; }

    [[nodiscard]] std::uint64_t hits() const noexcept { return hits_; }

private:
    /// A key in `keys_`: its details, and then its descriptor.
    struct key_place {
        std::size_t start;
        std::uint32_t details_size;
        std::uint32_t descriptor_size;
    };

    struct slot {
        std::uint32_t tag = 0;     ///< The high half of the key's hash.
        std::uint32_t number = 0;  ///< Of its entry, from 1. 0 if the key has come only once.
    };

    static constexpr std::size_t bucket_count = 4096;
    using bucket = std::array<slot, 8>;

    [[nodiscard]] bool has_key(key_place place, const descriptor_key& wanted) const noexcept {
        const std::string_view kept = from(keys_, place.start);
        return kept.substr(0, place.details_size) == wanted.details() &&
               kept.substr(place.details_size, place.descriptor_size) == wanted.descriptor();
    }

    void clear() {
        buckets_.assign(bucket_count, {});
        key_places_.clear();
        keys_.clear();
        works_.clear();
        used_ = 0;
    }

    /// A free slot, or else each in turn. An entry that loses its slot stays counted until clear().
    slot& slot_to_reuse(bucket& slots) noexcept {
        const auto unused =
            std::find_if(slots.begin(), slots.end(), [](slot each) { return each.tag == 0; });
        return unused != slots.end() ? *unused : slots[++replacements_ % slots.size()];
    }

    Work& add_entry(const descriptor_key& key, slot& place) {
        const std::string_view details = key.details();
        const std::string_view descriptor = key.descriptor();
        const std::size_t start = keys_.size();
        (keys_ += details) += descriptor;
        works_.resize(key_places_.size() + 1);
        key_places_.push_back({start, static_cast<std::uint32_t>(details.size()),
                               static_cast<std::uint32_t>(descriptor.size())});
        place.number = static_cast<std::uint32_t>(works_.size());
        charge(sizeof(Work) + sizeof(key_place) + details.size() + descriptor.size());
        return works_.back();
    }

    std::size_t memory_;
    std::size_t used_ = 0;
    std::size_t replacements_ = 0;
    std::uint64_t hits_ = 0;
    std::vector<bucket> buckets_;

    // An entry is the same index in these. They lie apart so that the processor can fetch a key and
    // its work at once.
    std::vector<key_place> key_places_;
    std::vector<Work> works_;
    std::string keys_;
};

}  // namespace secdesc
