find_path(SECDESC_BOOST_INCLUDE_DIR boost/endian/conversion.hpp HINTS ${Boost_INCLUDE_DIRS} ${BOOST_ROOT} ENV BOOST_ROOT
          PATH_SUFFIXES include DOC "The folder that holds boost/")
if(NOT SECDESC_BOOST_INCLUDE_DIR)
    message(FATAL_ERROR "Boost's headers were not found. Install them (Debian: libboost-dev), or set BOOST_ROOT.")
endif()

set(sources)
foreach(part core decode names record encode access sddl inherit text stores evidence accounts review report c)
    file(GLOB_RECURSE part_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${part}/*.cpp)
    list(APPEND sources ${part_sources})
endforeach()
foreach(source ${sources})
    file(RELATIVE_PATH relative ${PROJECT_SOURCE_DIR}/src ${source})
    get_filename_component(folder ${relative} DIRECTORY)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

add_library(secdesc ${sources})
add_library(secdesc::secdesc ALIAS secdesc)
secdesc_target(secdesc)
target_compile_features(secdesc PUBLIC cxx_std_20)
target_include_directories(secdesc PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_include_directories(secdesc SYSTEM PUBLIC $<BUILD_INTERFACE:${SECDESC_BOOST_INCLUDE_DIR}>)
# Most of a small file's time goes to the standard headers, so each folder is compiled as one unit. A program
# that links the static library takes only the folders that it uses.
set_target_properties(secdesc PROPERTIES
    UNITY_BUILD ON
    UNITY_BUILD_MODE GROUP
    VERSION ${PROJECT_VERSION}
    SOVERSION ${PROJECT_VERSION_MAJOR}
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON
    DEFINE_SYMBOL SECDESC_BUILDING)

include(${CMAKE_CURRENT_LIST_DIR}/embed.cmake)

# The library throws nothing. Exceptions stay on by default only so that a failed allocation unwinds without leaks.
if(SECDESC_NO_EXCEPTIONS AND NOT MSVC)
    target_compile_options(secdesc PRIVATE -fno-exceptions)
endif()

# A DLL needs objects of its own, so Windows gets one kind of library from each build.
include(CMakeDependentOption)
cmake_dependent_option(SECDESC_ALSO_SHARED "Build the shared library beside the static one" ${PROJECT_IS_TOP_LEVEL}
                       "NOT BUILD_SHARED_LIBS;NOT WIN32;NOT SKBUILD" OFF)
if(BUILD_SHARED_LIBS)
    set(secdesc_shared_target secdesc)
elseif(SECDESC_ALSO_SHARED)
    # It is linked from the static library's objects, so nothing is compiled twice.
    set(secdesc_shared_target secdesc_shared)
    add_library(secdesc_shared SHARED $<TARGET_OBJECTS:secdesc>)
    add_dependencies(secdesc_shared secdesc)
    target_compile_definitions(secdesc PRIVATE SECDESC_SHARED)
    target_compile_features(secdesc_shared PUBLIC cxx_std_20)
    target_include_directories(secdesc_shared PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
    target_include_directories(secdesc_shared SYSTEM PUBLIC $<BUILD_INTERFACE:${SECDESC_BOOST_INCLUDE_DIR}>)
    set_target_properties(secdesc_shared PROPERTIES
        OUTPUT_NAME secdesc
        EXPORT_NAME shared
        LINKER_LANGUAGE CXX
        VERSION ${PROJECT_VERSION}
        SOVERSION ${PROJECT_VERSION_MAJOR})
endif()

if(secdesc_shared_target)
    add_library(secdesc::shared ALIAS ${secdesc_shared_target})
    target_compile_definitions(${secdesc_shared_target} PUBLIC SECDESC_SHARED)
    if(CMAKE_SYSTEM_NAME STREQUAL Linux)
        target_link_options(${secdesc_shared_target} PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)
        # Otherwise g++ would not inline one exported function into another.
        target_compile_options(secdesc PRIVATE -fno-semantic-interposition)
    endif()
endif()
