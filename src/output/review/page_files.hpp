// page.html, page.css and page.js, which cmake/embed.cmake puts in the library.
#pragma once

#include <string_view>

namespace secdesc::page {

struct file {
    std::string_view text;
    std::string_view sha256;  ///< In hex.
};

extern const file html;
extern const file css;
extern const file js;

}  // namespace secdesc::page
