// A hash table of ids whose keys are kept elsewhere. It has an entry for every file of a volume,
// and so avoids the allocation that std::unordered_map makes for each.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace secdesc::surveying {

inline constexpr std::uint32_t none = UINT32_MAX;

class id_table {
public:
    /// The id with this hash for which `has_key(id)` is true, or none.
    template <class Test>
    [[nodiscard]] std::uint32_t find(std::uint32_t hash, Test has_key) const {
        for (std::size_t at = wrapped(hash); slots_[at].id != none; at = wrapped(at + 1)) {
            if (slots_[at].hash == hash && has_key(slots_[at].id)) return slots_[at].id;
        }
        return none;
    }

    void add(std::uint32_t hash, std::uint32_t id) {
        // It is never more than half full, so every search soon meets an empty slot.
        if (2 * ++count_ > slots_.size()) {
            for (const slot& each : std::exchange(slots_, std::vector<slot>(2 * slots_.size()))) {
                if (each.id != none) place(each);
            }
        }
        place({hash, id});
    }

private:
    struct slot {
        std::uint32_t hash = 0;
        std::uint32_t id = none;
    };

    [[nodiscard]] std::size_t wrapped(std::size_t index) const noexcept {
        return index & (slots_.size() - 1);
    }

    void place(const slot& entry) noexcept {
        std::size_t at = wrapped(entry.hash);
        while (slots_[at].id != none) at = wrapped(at + 1);
        slots_[at] = entry;
    }

    std::vector<slot> slots_ = std::vector<slot>(16);  // Its size is a power of two.
    std::size_t count_ = 0;
};

}  // namespace secdesc::surveying
