// Calls Samba and libfwnt. Each call frees what it allocates, so that the peer is charged for both.
#include "peers.hpp"

#include <algorithm>

extern "C" {
#include <ndr.h>
// After ndr.h, which it needs.
#include <gen_ndr/security.h>
#include <libfwnt.h>

// Debian ships no prototypes for these.
NTSTATUS unmarshall_sec_desc(TALLOC_CTX*, uint8_t*, size_t, security_descriptor**);
NTSTATUS marshall_sec_desc(TALLOC_CTX*, const security_descriptor*, uint8_t**, size_t*);
char* sddl_encode(TALLOC_CTX*, const security_descriptor*, const dom_sid*);
security_descriptor* sddl_decode(TALLOC_CTX*, const char*, const dom_sid*);
NTSTATUS se_access_check(const security_descriptor*, const security_token*, uint32_t, uint32_t*);
}

namespace peers {
namespace {

constexpr dom_sid other_domain{1, 4, {0, 0, 0, 0, 0, 5}, {21, 1, 2, 3}};

void release(void* memory) { talloc_free(memory); }

using owned = std::unique_ptr<void, void (*)(void*)>;

security_descriptor* unmarshall(void* context, byte_span bytes) {
    security_descriptor* descriptor = nullptr;
    return NT_STATUS_IS_OK(unmarshall_sec_desc(context, const_cast<uint8_t*>(bytes.data()),
                                               bytes.size(), &descriptor))
               ? descriptor
               : nullptr;
}

dom_sid to_samba(secdesc::sid_view id) {
    dom_sid converted{1, static_cast<int8_t>(id.size()), {}, {}};
    std::copy_n(&id.bytes()[2], sizeof converted.id_auth, converted.id_auth);
    for (std::size_t index = 0; index < id.size(); ++index) converted.sub_auths[index] = id[index];
    return converted;
}

}  // namespace

bool fwnt_decode(byte_span bytes) {
    libfwnt_security_descriptor_t* descriptor = nullptr;
    libfwnt_security_descriptor_initialize(&descriptor, nullptr);
    const int outcome = libfwnt_security_descriptor_copy_from_byte_stream(
        descriptor, bytes.data(), bytes.size(), LIBFWNT_ENDIAN_LITTLE, nullptr);
    libfwnt_security_descriptor_free(&descriptor, nullptr);
    return outcome == 1;
}

bool samba_can_print(const secdesc::descriptor_view& view) {
    const auto is_known = [](secdesc::ace_view ace) {
        return ace.traits().plain_twin <= secdesc::ace_type::alarm &&
               !ace.has(secdesc::ace_flags::critical);
    };
    const auto all_known = [&](secdesc::acl_view acl) {
        return std::all_of(acl.begin(), acl.end(), is_known);
    };
    return all_known(view.dacl()) && all_known(view.sacl());
}

samba::samba()
    : kept_(talloc_new(nullptr), release),
      scratch_(talloc_new(nullptr), release),
      pool_(talloc_pool(nullptr, 1 << 20), release) {}

samba::handle samba::keep_descriptor(byte_span bytes) { return unmarshall(kept_.get(), bytes); }

samba::handle samba::keep_token(const secdesc::token& who) {
    const auto& groups = who.spec().groups;
    auto* const token = talloc_zero(kept_.get(), security_token);
    token->num_sids = static_cast<uint32_t>(groups.size() + 1);
    token->sids = talloc_array(token, dom_sid, token->num_sids);
    token->sids[0] = to_samba(who.spec().user);
    std::transform(groups.begin(), groups.end(), token->sids + 1, to_samba);
    return token;
}

bool samba::decode(byte_span bytes) {
    return owned(unmarshall(scratch_.get(), bytes), release) != nullptr;
}

bool samba::encode(handle descriptor) {
    uint8_t* bytes = nullptr;
    size_t size = 0;
    marshall_sec_desc(scratch_.get(), static_cast<const security_descriptor*>(descriptor), &bytes,
                      &size);
    return owned(bytes, release) != nullptr;
}

// Printing is faster in a pool.
bool samba::print(byte_span bytes, std::string* text) {
    const security_descriptor* const descriptor = unmarshall(pool_.get(), bytes);
    const char* const printed =
        descriptor != nullptr ? sddl_encode(pool_.get(), descriptor, &other_domain) : nullptr;
    if (printed != nullptr && text != nullptr) *text = printed;
    talloc_free_children(pool_.get());
    return printed != nullptr;
}

bool samba::parse(const std::string& text) {
    const owned descriptor(sddl_decode(scratch_.get(), text.c_str(), &other_domain), release);
    return descriptor && encode(descriptor.get());
}

bool samba::check(byte_span bytes, handle token, std::uint32_t desired) {
    const owned descriptor(unmarshall(scratch_.get(), bytes), release);
    uint32_t granted = 0;
    return NT_STATUS_IS_OK(se_access_check(static_cast<security_descriptor*>(descriptor.get()),
                                           static_cast<const security_token*>(token), desired,
                                           &granted));
}

}  // namespace peers
