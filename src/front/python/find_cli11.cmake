# pip runs this before the options are set. The package brings the programs along only if that needs nothing more.
find_path(SECDESC_CLI11_INCLUDE_DIR CLI/CLI.hpp DOC "The folder that holds CLI/")
if(NOT SECDESC_CLI11_INCLUDE_DIR)
    message(STATUS "The secdesc command is left out: it needs CLI11 (Debian: libcli11-dev)")
    set(SECDESC_PROGRAMS OFF CACHE BOOL "Build the programs")
endif()
