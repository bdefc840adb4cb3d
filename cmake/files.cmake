# Reading from files, folders and pipes, which the programs and the Python package share.
file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/files/*.cpp)
add_library(secdesc_files STATIC ${sources})
secdesc_target(secdesc_files)
target_link_libraries(secdesc_files PUBLIC secdesc)
target_compile_definitions(secdesc_files PRIVATE _FILE_OFFSET_BITS=64)
set_target_properties(secdesc_files PROPERTIES
    UNITY_BUILD ON
    UNITY_BUILD_BATCH_SIZE 0
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON)
