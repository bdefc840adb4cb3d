# A project of its own, which builds the examples as others would. tests/consumers/run drives it.
cmake_minimum_required(VERSION 3.21)
project(consumers C CXX)

set(LIBRARY secdesc::secdesc CACHE STRING "The target to link")
set(EXAMPLES "c/*.c;cpp/*.cpp" CACHE STRING "Which of the files in ../examples to build")

if(SECDESC_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(secdesc GIT_REPOSITORY ${SECDESC_GIT_URL} GIT_TAG main)
    FetchContent_MakeAvailable(secdesc)
else()
    find_package(secdesc 1 REQUIRED)
endif()

list(TRANSFORM EXAMPLES PREPEND ${PROJECT_SOURCE_DIR}/../examples/ OUTPUT_VARIABLE patterns)
file(GLOB sources ${patterns})
foreach(source ${sources})
    get_filename_component(name ${source} NAME)
    string(REPLACE . - name example-${name})
    add_executable(${name} ${source})
    target_compile_options(${name} PRIVATE -Wall -Wextra -Wpedantic -Werror)
    target_link_libraries(${name} PRIVATE ${LIBRARY})
endforeach()
