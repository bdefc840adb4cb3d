find_path(SECDESC_BOOST_INCLUDE_DIR boost/endian/conversion.hpp HINTS ${Boost_INCLUDE_DIRS} ${BOOST_ROOT} ENV BOOST_ROOT
          PATH_SUFFIXES include DOC "The folder that holds boost/")
if(NOT SECDESC_BOOST_INCLUDE_DIR)
    message(FATAL_ERROR "Boost's headers were not found. Install them (Debian: libboost-dev), or set BOOST_ROOT.")
endif()

# The public side of a library: its headers and its language.
function(secdesc_interface target)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
    target_include_directories(${target} SYSTEM PUBLIC $<BUILD_INTERFACE:${SECDESC_BOOST_INCLUDE_DIR}>)
endfunction()

# Compiles the folders of one tier, once for all the libraries that hold it.
function(secdesc_tier tier)
    list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/src/)
    list(TRANSFORM ARGN APPEND /*.cpp)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    # Most of a small file's time goes to the standard headers, so each folder is compiled as one unit. A program
    # that links a static library takes only the folders that it uses.
    foreach(source ${sources})
        file(RELATIVE_PATH relative ${PROJECT_SOURCE_DIR}/src ${source})
        get_filename_component(folder ${relative} DIRECTORY)
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    add_library(${tier} OBJECT EXCLUDE_FROM_ALL ${sources})
    secdesc_target(${tier})
    secdesc_interface(${tier})
    target_compile_definitions(${tier} PRIVATE SECDESC_BUILDING)
    set_target_properties(${tier} PROPERTIES
        UNITY_BUILD ON
        UNITY_BUILD_MODE GROUP
        POSITION_INDEPENDENT_CODE ON
        CXX_VISIBILITY_PRESET hidden
        VISIBILITY_INLINES_HIDDEN ON)
    # The library throws nothing. Exceptions stay on by default only so that a failed allocation unwinds without leaks.
    if(SECDESC_NO_EXCEPTIONS AND NOT MSVC)
        target_compile_options(${tier} PRIVATE -fno-exceptions)
    endif()
endfunction()

# A library of some tiers. Each holds the tiers below it too, so that a program links just one.
function(secdesc_library target name type)
    list(TRANSFORM ARGN REPLACE .+ "$<TARGET_OBJECTS:\\0>")
    add_library(${target} ${type} ${ARGN})
    add_library(secdesc::${name} ALIAS ${target})
    secdesc_interface(${target})
    set_target_properties(${target} PROPERTIES
        EXPORT_NAME ${name}
        LINKER_LANGUAGE CXX
        VERSION ${PROJECT_VERSION}
        SOVERSION ${PROJECT_VERSION_MAJOR})
    # Inside another project, only what that project links is compiled.
    if(NOT SECDESC_INSTALL AND NOT PROJECT_IS_TOP_LEVEL)
        set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
    endif()
endfunction()

secdesc_tier(secdesc_descriptor_tier descriptor)
secdesc_tier(secdesc_evidence_tier evidence)
secdesc_tier(secdesc_case_tier case questions output front/c)
set(secdesc_tiers secdesc_descriptor_tier secdesc_evidence_tier secdesc_case_tier)
include(${CMAKE_CURRENT_LIST_DIR}/embed.cmake)

secdesc_library(secdesc-core core STATIC secdesc_descriptor_tier)
secdesc_library(secdesc-evidence evidence STATIC secdesc_descriptor_tier secdesc_evidence_tier)
secdesc_library(secdesc secdesc "" ${secdesc_tiers})
# The flags and not the imported target, which a project in C alone would have to find again.
find_package(Threads REQUIRED)
target_link_libraries(secdesc PRIVATE ${CMAKE_THREAD_LIBS_INIT})

# A DLL needs objects of its own, so Windows gets one kind of library from each build.
include(CMakeDependentOption)
cmake_dependent_option(SECDESC_ALSO_SHARED "Build the shared library beside the static one" ${PROJECT_IS_TOP_LEVEL}
                       "NOT BUILD_SHARED_LIBS;NOT WIN32;NOT SKBUILD" OFF)
if(BUILD_SHARED_LIBS)
    set(secdesc_shared_target secdesc)
    add_library(secdesc::shared ALIAS secdesc)
elseif(SECDESC_ALSO_SHARED)
    set(secdesc_shared_target secdesc_shared)
    secdesc_library(secdesc_shared shared SHARED ${secdesc_tiers})
    target_link_libraries(secdesc_shared PRIVATE ${CMAKE_THREAD_LIBS_INIT})
    set_target_properties(secdesc_shared PROPERTIES OUTPUT_NAME secdesc)
endif()

if(secdesc_shared_target)
    target_compile_definitions(${secdesc_shared_target} PUBLIC SECDESC_SHARED)
    set_property(TARGET ${secdesc_tiers} APPEND PROPERTY COMPILE_DEFINITIONS SECDESC_SHARED)
    if(CMAKE_SYSTEM_NAME STREQUAL Linux)
        target_link_options(${secdesc_shared_target} PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)
        # Otherwise g++ would not inline one exported function into another.
        set_property(TARGET ${secdesc_tiers} APPEND PROPERTY COMPILE_OPTIONS -fno-semantic-interposition)
    endif()
endif()
