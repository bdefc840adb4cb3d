#include "front/extract/libevtx_functions.hpp"

#include <optional>

#ifdef SECDESC_LOADS_LIBEVTX
#include <dlfcn.h>
#endif

namespace secdesc::extract {
namespace {

std::optional<libevtx_functions> find_functions() {
#ifdef SECDESC_LOADS_LIBEVTX
    void* const library = dlmopen(LM_ID_NEWLM, "libevtx.so.1", RTLD_NOW);
    if (library == nullptr) return std::nullopt;
    bool has_all = true;
    const auto find = [&](const char* name) {
        void* const function = dlsym(library, name);
        has_all = has_all && function != nullptr;
        return function;
    };
#define SECDESC_FUNCTION(name) reinterpret_cast<decltype(&(name))>(find(#name))
#else
    constexpr bool has_all = true;
#define SECDESC_FUNCTION(name) &(name)
#endif
    const libevtx_functions functions{SECDESC_FUNCTION(libbfio_handle_initialize),
                                      SECDESC_FUNCTION(libbfio_handle_free),
                                      SECDESC_FUNCTION(libevtx_file_initialize),
                                      SECDESC_FUNCTION(libevtx_file_free),
                                      SECDESC_FUNCTION(libevtx_file_open_file_io_handle),
                                      SECDESC_FUNCTION(libevtx_file_is_corrupted),
                                      SECDESC_FUNCTION(libevtx_file_get_number_of_records),
                                      SECDESC_FUNCTION(libevtx_file_get_record_by_index),
                                      SECDESC_FUNCTION(libevtx_record_free),
                                      SECDESC_FUNCTION(libevtx_record_get_utf8_xml_string_size),
                                      SECDESC_FUNCTION(libevtx_record_get_utf8_xml_string)};
#undef SECDESC_FUNCTION
    return has_all ? std::optional(functions) : std::nullopt;
}

}  // namespace

const libevtx_functions* load_libevtx() {
    static const std::optional<libevtx_functions> functions = find_functions();
    return functions ? &*functions : nullptr;
}

}  // namespace secdesc::extract
