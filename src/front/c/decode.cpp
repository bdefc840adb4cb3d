// Decoding, walking and carving.
#include "front/c/boundary.hpp"

#include <secdesc/absolute.hpp>
#include <secdesc/carve.hpp>

using namespace secdesc;
using namespace secdesc::c;

struct secdesc_carver {
    carver finder;
    secdesc_found on_found;
    void* context;

    void operator()(const record& found) const {
        secdesc_view view{};
        wrap(found.view, &view);
        on_found(context, found.origin.offset.value_or(0), &view);
    }
};

namespace {

struct walk_state {
    acl_view::iterator next;
    acl_view::iterator end;
};

/// The view is set first, so that it is usable whatever happens.
template <class Read>
secdesc_status give_view(secdesc_view* view, secdesc_error* error, Read read) noexcept {
    if (view == nullptr) return SECDESC_INVALID_ARGUMENT;
    wrap(descriptor_view{}, view);
    return guarded([&] {
        const result<salvaged> found = read();
        if (!found) return report(found.error(), error);
        wrap(found->view, view);
        return found->problems.empty() ? SECDESC_OK : report(found->problems.front(), error);
    });
}

secdesc_status begin_walk(const secdesc_view* view, acl_kind kind, secdesc_walk* walk) noexcept {
    if (walk == nullptr) return SECDESC_INVALID_ARGUMENT;
    if (!is_filled(view)) {
        *walk = {};  // So that an earlier walk is not taken for this one.
        return SECDESC_INVALID_ARGUMENT;
    }
    const acl_view acl = unwrap<descriptor_view>(view).acl(kind);
    wrap(walk_state{acl.begin(), acl.end()}, walk);
    return SECDESC_OK;
}

}  // namespace

result<salvaged> c::read_absolute(secdesc_memory_reader read, void* context, std::uint64_t address,
                                  unsigned pointer_size) {
    if (read == nullptr) return error{errc::invalid_argument, "reader", "it is null"};
    if (pointer_size != 4 && pointer_size != 8)
        return error{errc::invalid_argument, "pointer size", "it is not 4 or 8"};
    const auto reader = [&](std::uint64_t at, std::size_t size) {
        return span_of(read(context, at, size), size);
    };
    return decode_absolute(reader, address, static_cast<pointer_width>(pointer_size));
}

secdesc_status secdesc_decode(const void* bytes, size_t size, secdesc_view* view,
                              secdesc_error* error) {
    return give_view(view, error, [&] { return salvage(span_of(bytes, size)); });
}

secdesc_status secdesc_decode_absolute(secdesc_memory_reader read, void* context, uint64_t address,
                                       unsigned pointer_size, secdesc_view* view,
                                       secdesc_error* error) {
    return give_view(view, error,
                     [&] { return read_absolute(read, context, address, pointer_size); });
}

secdesc_status secdesc_get_header(const secdesc_view* view, secdesc_header* header) {
    if (!is_filled(view) || header == nullptr) return SECDESC_INVALID_ARGUMENT;
    const auto held = unwrap<descriptor_view>(view);
    const auto number = [](part_state state) { return static_cast<std::uint8_t>(state); };
    *header = {held.control(),
               held.resource_manager(),
               number(held.owner_state()),
               number(held.group_state()),
               number(held.dacl().state()),
               number(held.sacl().state()),
               static_cast<std::uint32_t>(held.dacl().size()),
               static_cast<std::uint32_t>(held.sacl().size()),
               bytes_of(held.owner().bytes()),
               bytes_of(held.group().bytes()),
               bytes_of(held.bytes()),
               {}};
    return SECDESC_OK;
}

secdesc_status secdesc_walk_dacl(const secdesc_view* view, secdesc_walk* walk) {
    return begin_walk(view, acl_kind::dacl, walk);
}
secdesc_status secdesc_walk_sacl(const secdesc_view* view, secdesc_walk* walk) {
    return begin_walk(view, acl_kind::sacl, walk);
}

secdesc_status secdesc_next_ace(secdesc_walk* walk, secdesc_ace* ace) {
    namespace wire = detail::ace_wire;
    if (!is_filled(walk) || ace == nullptr) return SECDESC_INVALID_ARGUMENT;
    auto state = unwrap<walk_state>(walk);
    if (state.next == state.end) return SECDESC_END;
    const ace_view each = *state.next++;
    wrap(state, walk);
    *ace = {each.index(),
            static_cast<std::uint8_t>(each.type()),
            each.flags(),
            each.mask(),
            bytes_of(each.sid().bytes()),
            bytes_of(each.server_sid().bytes()),
            each.object_type() ? &each.bytes()[wire::extended_at] : nullptr,
            each.inherited_object_type() ? each.sid().bytes().data() - wire::guid_size : nullptr,
            bytes_of(each.data()),
            bytes_of(each.bytes()),
            {}};
    return SECDESC_OK;
}

secdesc_status secdesc_carver_new(secdesc_found on_found, void* context, secdesc_carver** carver) {
    return make_handle(carver, [&] {
        return on_found == nullptr ? SECDESC_INVALID_ARGUMENT
                                   : new_handle(carver, secdesc::carver(), on_found, context);
    });
}

secdesc_status secdesc_carver_feed(secdesc_carver* carver, const void* bytes, size_t size) {
    if (carver == nullptr || (bytes == nullptr && size != 0)) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        carver->finder.feed(span_of(bytes, size), *carver);
        return SECDESC_OK;
    });
}

secdesc_status secdesc_carver_finish(secdesc_carver* carver) {
    if (carver == nullptr) return SECDESC_INVALID_ARGUMENT;
    return guarded([&] {
        carver->finder.finish(*carver);
        return SECDESC_OK;
    });
}

void secdesc_carver_free(secdesc_carver* carver) { delete carver; }
