// libevtx, kept apart from libtsk. On Linux libevtx, libewf, libvhdi and libvmdk each export their
// own version of the same helper functions. In one namespace they would call each other's, and
// reading an E01 image would crash.
#pragma once

#include <libevtx.h>

namespace secdesc::extract {

struct libevtx_functions {
    decltype(&libbfio_handle_initialize) handle_initialize;
    decltype(&libbfio_handle_free) handle_free;
    decltype(&libevtx_file_initialize) file_initialize;
    decltype(&libevtx_file_free) file_free;
    decltype(&libevtx_file_open_file_io_handle) file_open;
    decltype(&libevtx_file_is_corrupted) file_is_corrupted;
    decltype(&libevtx_file_get_number_of_records) file_get_number_of_records;
    decltype(&libevtx_file_get_record_by_index) file_get_record;
    decltype(&libevtx_record_free) record_free;
    decltype(&libevtx_record_get_utf8_xml_string_size) record_get_xml_size;
    decltype(&libevtx_record_get_utf8_xml_string) record_get_xml;
};

/// Loads the library at the first call. Null if it is not installed.
const libevtx_functions* load_libevtx();

}  // namespace secdesc::extract
