// The owning descriptor and its edits. An edit that fails changes nothing.
#include "front/c/handles.hpp"

#include <secdesc/edit.hpp>
#include <secdesc/encode.hpp>
#include <secdesc/sddl.hpp>

using namespace secdesc;
using namespace secdesc::c;

namespace {

/// Runs `edit` on a copy, so that an allocation that fails half-way leaves the descriptor as it
/// was.
template <class Edit>
secdesc_status edited(secdesc_descriptor* target, secdesc_error* error, Edit edit) noexcept {
    if (target == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        descriptor copy = target->held;
        if (const result<void> outcome = edit(copy); !outcome)
            return report(outcome.error(), error);
        target->held = std::move(copy);
        return SECDESC_OK;
    });
}

template <class Edit>
secdesc_status edited_acl(secdesc_descriptor* target, int which, secdesc_error* error,
                          Edit edit) noexcept {
    return edited(target, error, [&](descriptor& whole) -> result<void> {
        if (which == SECDESC_DACL) return edit(whole, acl_kind::dacl);
        if (which == SECDESC_SACL) return edit(whole, acl_kind::sacl);
        return secdesc::error{errc::invalid_argument, "ACL",
                              "it is neither SECDESC_DACL nor SECDESC_SACL"};
    });
}

std::optional<guid> guid_in(const std::uint8_t* bytes) noexcept {
    if (bytes == nullptr) return std::nullopt;
    guid id;
    std::memcpy(id.bytes.data(), bytes, id.bytes.size());
    return id;
}

result<ace> ace_in(const secdesc_ace& fields) {
    if (fields.type >= known_ace_types) {
        const auto whole = decode_ace(span_of(fields.bytes.data, fields.bytes.size));
        if (!whole)
            return error{errc::invalid_argument, "ACE",
                         "its type is unknown, and its bytes are no ACE"};
        return ace(*whole);
    }
    const auto trustee = sid_in(fields.sid);
    const auto server = sid_in(fields.server_sid);
    if (!trustee || !server) return trustee ? server.error() : trustee.error();
    return ace::make({ace_type{fields.type}, fields.flags, fields.mask, *trustee,
                      guid_in(fields.object_type), guid_in(fields.inherited_object_type), *server,
                      span_of(fields.data.data, fields.data.size)});
}

result<void> insert_at(acl& list, std::size_t index, const result<ace>& added) {
    if (!added) return added.error();
    if (index == SECDESC_IN_ORDER) return add_canonically(list, *added);
    return list.insert(index == SECDESC_AT_END ? list.size() : index, *added);
}

}  // namespace

secdesc_status secdesc_descriptor_new(const secdesc_view* view, secdesc_descriptor** descriptor) {
    return make_handle(descriptor, [&] {
        if (view == nullptr) return new_handle(descriptor, secdesc::descriptor());
        if (!is_filled(view)) return SECDESC_INVALID_ARGUMENT;
        return new_handle(descriptor, secdesc::descriptor(unwrap<descriptor_view>(view)));
    });
}

secdesc_status secdesc_descriptor_from_sddl(const char* text, const secdesc_options* options,
                                            secdesc_descriptor** descriptor, secdesc_error* error) {
    return make_handle(descriptor, [&] {
        if (text == nullptr) return SECDESC_INVALID_ARGUMENT;
        const auto bases = bases_of(options);
        if (!bases) return report(bases.error(), error);
        auto parsed = parse_sddl(text, *bases);
        return parsed ? new_handle(descriptor, std::move(*parsed)) : report(parsed.error(), error);
    });
}

void secdesc_descriptor_free(secdesc_descriptor* descriptor) { delete descriptor; }

secdesc_status secdesc_descriptor_view(const secdesc_descriptor* descriptor, secdesc_view* view) {
    if (view == nullptr) return SECDESC_INVALID_ARGUMENT;
    *view = {};
    if (descriptor == nullptr) return SECDESC_INVALID_ARGUMENT;
    wrap(descriptor->held.view(), view);
    return SECDESC_OK;
}

secdesc_status secdesc_descriptor_encode(const secdesc_descriptor* descriptor, int packed,
                                         void* buffer, size_t capacity, size_t* needed,
                                         secdesc_error* error) {
    if (descriptor == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        const auto bytes = encode(descriptor->held, packed != 0 ? layout::packed : layout::keep);
        return bytes ? deliver(*bytes, buffer, capacity, needed) : report(bytes.error(), error);
    });
}

secdesc_status secdesc_set_owner(secdesc_descriptor* descriptor, secdesc_bytes sid) {
    const auto id = sid_in(sid);
    if (descriptor == nullptr || !id) return SECDESC_INVALID_ARGUMENT;
    descriptor->held.set_owner(*id);
    return SECDESC_OK;
}

secdesc_status secdesc_set_group(secdesc_descriptor* descriptor, secdesc_bytes sid) {
    const auto id = sid_in(sid);
    if (descriptor == nullptr || !id) return SECDESC_INVALID_ARGUMENT;
    descriptor->held.set_group(*id);
    return SECDESC_OK;
}

secdesc_status secdesc_set_control(secdesc_descriptor* descriptor, uint16_t control) {
    if (descriptor == nullptr) return SECDESC_INVALID_ARGUMENT;
    descriptor->held.set_control(control);
    return SECDESC_OK;
}

secdesc_status secdesc_reset_acl(secdesc_descriptor* descriptor, int acl, int state) {
    if (state < SECDESC_STATE_ABSENT || state > SECDESC_STATE_PRESENT)
        return SECDESC_INVALID_ARGUMENT;
    return edited_acl(descriptor, acl, nullptr, [state](secdesc::descriptor& whole, acl_kind kind) {
        if (state == SECDESC_STATE_ABSENT) whole.acl(kind) = {};
        if (state == SECDESC_STATE_NULL) whole.acl(kind) = acl::make_null();
        if (state == SECDESC_STATE_PRESENT) whole.acl(kind) = acl::make_empty();
        return result<void>();
    });
}

secdesc_status secdesc_insert_ace(secdesc_descriptor* descriptor, int acl, size_t index,
                                  const secdesc_ace* ace, secdesc_error* error) {
    if (ace == nullptr) return SECDESC_INVALID_ARGUMENT;
    return edited_acl(descriptor, acl, error, [&](secdesc::descriptor& whole, acl_kind kind) {
        return insert_at(whole.acl(kind), index, ace_in(*ace));
    });
}

secdesc_status secdesc_insert_sddl(secdesc_descriptor* descriptor, int acl, size_t index,
                                   const char* text, const secdesc_options* options,
                                   secdesc_error* error) {
    if (text == nullptr) return SECDESC_INVALID_ARGUMENT;
    const auto insert = [&](secdesc::descriptor& whole, acl_kind kind) -> result<void> {
        const auto bases = bases_of(options);
        if (!bases) return bases.error();
        return insert_at(whole.acl(kind), index, parse_ace(text, *bases));
    };
    return edited_acl(descriptor, acl, error, insert);
}

secdesc_status secdesc_remove_ace(secdesc_descriptor* descriptor, int acl, size_t index) {
    return edited_acl(descriptor, acl, nullptr, [index](secdesc::descriptor& whole, acl_kind kind) {
        return whole.acl(kind).erase(index);
    });
}

secdesc_status secdesc_remove_trustee(secdesc_descriptor* descriptor, secdesc_bytes sid,
                                      size_t* removed) {
    const auto id = sid_in(sid);
    if (!id || id->empty()) return SECDESC_INVALID_ARGUMENT;
    return edited(descriptor, nullptr, [&](secdesc::descriptor& whole) {
        const std::size_t count = remove_trustee(whole, *id);
        if (removed != nullptr) *removed = count;
        return result<void>();
    });
}

secdesc_status secdesc_sort_dacl(secdesc_descriptor* descriptor) {
    return edited(descriptor, nullptr, [](secdesc::descriptor& whole) {
        sort_canonically(whole.dacl());
        return result<void>();
    });
}

secdesc_status secdesc_block_inheritance(secdesc_descriptor* descriptor, int acl, int keep) {
    return edited_acl(descriptor, acl, nullptr, [keep](secdesc::descriptor& whole, acl_kind kind) {
        block_inheritance(whole, kind, keep != 0 ? inherited_aces::keep : inherited_aces::drop);
        return result<void>();
    });
}
