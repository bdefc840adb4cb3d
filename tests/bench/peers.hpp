// Samba and libfwnt, behind functions that keep their headers out of the rest. Each call allocates
// and frees as a user of that library would have to.
#pragma once

#include <secdesc/descriptor_view.hpp>
#include <secdesc/token.hpp>

#include <memory>

namespace peers {

using secdesc::byte_span;

bool fwnt_decode(byte_span bytes);

/// Samba 4.17 prints only plain and object ACEs, and crashes on some others.
bool samba_can_print(const secdesc::descriptor_view& view);

class samba {
public:
    samba();

    using handle = const void*;

    /// These last as long as the object does. Null if Samba refuses.
    handle keep_descriptor(byte_span bytes);
    handle keep_token(const secdesc::token& who);

    bool decode(byte_span bytes);
    bool encode(handle descriptor);
    bool print(byte_span bytes, std::string* text = nullptr);
    bool parse(const std::string& text);
    bool check(byte_span bytes, handle token, std::uint32_t desired);

private:
    std::shared_ptr<void> kept_;
    std::shared_ptr<void> scratch_;
    std::shared_ptr<void> pool_;
};

}  // namespace peers
