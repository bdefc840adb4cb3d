find_path(SECDESC_BOOST_INCLUDE_DIR boost/endian/conversion.hpp HINTS ${Boost_INCLUDE_DIRS} ${BOOST_ROOT} ENV BOOST_ROOT
          PATH_SUFFIXES include DOC "The folder that holds boost/")
if(NOT SECDESC_BOOST_INCLUDE_DIR)
    message(FATAL_ERROR "Boost's headers were not found. Install them (Debian: libboost-dev), or set BOOST_ROOT.")
endif()

set(sources)
foreach(part core decode names encode access sddl inherit review evidence report c)
    file(GLOB_RECURSE part_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${part}/*.cpp)
    set_source_files_properties(${part_sources} PROPERTIES UNITY_GROUP ${part})
    list(APPEND sources ${part_sources})
endforeach()

add_library(secdesc ${sources})
add_library(secdesc::secdesc ALIAS secdesc)
secdesc_target(secdesc)
target_compile_features(secdesc PUBLIC cxx_std_20)
target_include_directories(secdesc PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_include_directories(secdesc SYSTEM PUBLIC $<BUILD_INTERFACE:${SECDESC_BOOST_INCLUDE_DIR}>)
# Most of a small file's time goes to the standard headers, so each part is compiled as one unit.
set_target_properties(secdesc PROPERTIES
    UNITY_BUILD ON
    UNITY_BUILD_MODE GROUP
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON
    DEFINE_SYMBOL SECDESC_BUILDING)

# The library throws nothing. Exceptions stay on by default only so that a failed allocation unwinds without leaks.
if(NOT MSVC)
    target_compile_options(secdesc PRIVATE -fno-rtti $<$<BOOL:${SECDESC_NO_EXCEPTIONS}>:-fno-exceptions>)
endif()

if(BUILD_SHARED_LIBS)
    target_compile_definitions(secdesc PUBLIC SECDESC_SHARED)
    if(CMAKE_SYSTEM_NAME STREQUAL Linux)
        target_link_options(secdesc PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)
    endif()
endif()
