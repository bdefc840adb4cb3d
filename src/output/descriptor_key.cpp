// Whatever bears on a cached answer must be in its key. The structured bindings here stop a new
// member of a record or a request from being forgotten.
#include "output/descriptor_key.hpp"

#include "descriptor/core/text_word.hpp"

#include <bit>

namespace secdesc {
namespace {

constexpr std::size_t key_word_size = sizeof(std::uint64_t);

constexpr std::uint64_t mix_word(std::uint64_t hash, std::uint64_t word) noexcept {
    constexpr std::uint64_t golden_ratio = 0x9E37'79B9'7F4A'7C15;
    return std::rotl((hash ^ word) * golden_ratio, 29);
}

/// With zeros past the end.
std::uint64_t key_word_at(byte_span bytes, std::size_t index) noexcept {
    return text_word(as_text(bytes), index).first(key_word_size);
}

}  // namespace

record keyed_part(const record& subject) {
    // A new member of record stops this from compiling. If it bears on how the descriptor is shown
    // or judged, it belongs both here and in assign().
    [[maybe_unused]] const auto& [view, kind, origin, problems, warnings, trailing, trailing_bytes,
                                  occurrences, symbolic, is_fragment, is_template, lacks_descriptor,
                                  object_class, principal, directory, task] = subject;
    record part(view, kind);
    part.symbolic = symbolic;
    part.is_fragment = is_fragment;
    part.is_template = is_template;
    return part;
}

[[gnu::flatten]] void descriptor_key::assign(const record& subject) {
    descriptor_ = subject.view.bytes();
    details_.clear();
    const int flags =
        (subject.symbolic ? 1 : 0) | (subject.is_fragment ? 2 : 0) | (subject.is_template ? 4 : 0);
    add(static_cast<int>(subject.kind) << 3 | flags);
}

void descriptor_key::add(byte_span bytes) {
    add(bytes.size());
    for (std::size_t index = 0; index < bytes.size(); index += key_word_size)
        add(key_word_at(bytes, index));
}

[[gnu::flatten]] void descriptor_key::add(const access_request& request) {
    // A new member of access_request stops this from compiling. The judgement replaces the mapping
    // with its own.
    [[maybe_unused]] const auto& [desired, mapping, object_types, self, policies, server, rules,
                                  backup_intent, all_callback_types] = request;
    add(desired);
    add(static_cast<int>(rules) << 2 | (backup_intent ? 1 : 0) | (all_callback_types ? 2 : 0));
    add(self.bytes());
    add(server != nullptr ? &server->spec() : nullptr);
    add(object_types.size());
    for (const auto& [level, id] : object_types) {
        add(level);
        add(byte_span(id.bytes));
    }
    for (const central_policy& policy : policies) {
        add(policy.id.view().bytes());
        add(policy.rules.size());
        for (const auto& [dacl, applies_to] : policy.rules) {
            add(applies_to);
            add(dacl.state());
            add(dacl.bytes());
        }
    }
}

std::uint64_t descriptor_key::hash() const noexcept {
    // Four hashes side by side, since each multiplication must wait for the one before it.
    constexpr std::size_t block_size = 4 * key_word_size;
    std::uint64_t first = descriptor_.size();
    std::uint64_t second = 1;
    std::uint64_t third = 2;
    std::uint64_t fourth = 3;
    const auto mix_block = [&](const std::uint8_t* block) {
        first = mix_word(first, detail::load<std::uint64_t>(block));
        second = mix_word(second, detail::load<std::uint64_t>(block + key_word_size));
        third = mix_word(third, detail::load<std::uint64_t>(block + 2 * key_word_size));
        fourth = mix_word(fourth, detail::load<std::uint64_t>(block + 3 * key_word_size));
    };
    if (descriptor_.size() >= block_size) {
        // The last block overlaps the one before it.
        const std::size_t last = descriptor_.size() - block_size;
        for (std::size_t index = 0; index < last; index += block_size)
            mix_block(&descriptor_[index]);
        mix_block(&descriptor_[last]);
    } else {
        for (std::size_t index = 0; index < descriptor_.size(); index += key_word_size)
            first = mix_word(first, key_word_at(descriptor_, index));
    }
    std::uint64_t of_details = 0;
    for (const std::uint64_t word : details_) of_details = mix_word(of_details, word);
    const std::uint64_t of_first_two = mix_word(mix_word(of_details, first), second);
    return mix_word(mix_word(of_first_two, mix_word(mix_word(0, third), fourth)), 0);
}

}  // namespace secdesc
