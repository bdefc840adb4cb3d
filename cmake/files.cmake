# The operating system's files as a file_tree. The library does no I/O, so this stands beside it.
file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/front/os/*.cpp)
secdesc_library(secdesc-files files STATIC)
target_sources(secdesc-files PRIVATE ${sources})
secdesc_target(secdesc-files)
target_link_libraries(secdesc-files PUBLIC secdesc)
target_compile_definitions(secdesc-files PRIVATE _FILE_OFFSET_BITS=64)
set_target_properties(secdesc-files PROPERTIES
    UNITY_BUILD ON
    UNITY_BUILD_BATCH_SIZE 0
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON)
