#include "evidence/record/descriptor_pool.hpp"

namespace secdesc {
namespace {

/// Copies bytes into a buffer that has room for all of them, so that earlier copies do not move.
const std::uint8_t* append_copy(byte_vector& buffer, byte_span bytes) {
    const std::size_t start = buffer.size();
    buffer.insert(buffer.end(), bytes.begin(), bytes.end());
    return buffer.data() + start;
}

}  // namespace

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

pool_id descriptor_pool::add(const record& source) {
    return add({source.view, source.kind, source.object_class, source.is_sound(), source.symbolic,
                source.is_fragment, source.is_template},
               has_plain_descriptor(source));
}

pool_id descriptor_pool::add(object_security security, bool is_plain) {
    auto known_class = classes_.find(security.object_class);
    if (known_class == classes_.end()) known_class = classes_.emplace(security.object_class).first;
    security.object_class = *known_class;

    if (is_plain) {
        auto known = descriptor_ids_.find(as_text(security.view.bytes()));
        if (known == descriptor_ids_.end()) {
            shared_bytes& copy = descriptors_.emplace_back();
            copy.view = copy_view(security.view, copy.bytes);
            known = descriptor_ids_.emplace(as_text(copy.bytes), descriptors_.size() - 1).first;
        }
        security.descriptor = known->second;
        security.view = descriptors_[known->second].view;
        const entry_key key{security.descriptor,  security.kind,        known_class->data(),
                            security.is_symbolic, security.is_fragment, security.is_template};
        const auto [entry, is_new] = entry_ids_.try_emplace(key, size());
        if (!is_new) return entry->second;
    }
    entries_.push_back(security);
    return size() - 1;
}

}  // namespace secdesc
