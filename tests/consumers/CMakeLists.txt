# A project of its own, which uses secdesc as others would. tests/consumers/run drives it.
cmake_minimum_required(VERSION 3.21)
project(consumers C CXX)

if(SECDESC_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(secdesc GIT_REPOSITORY ${SECDESC_GIT_URL} GIT_TAG main)
    FetchContent_MakeAvailable(secdesc)
else()
    find_package(secdesc 1 REQUIRED)
endif()

add_executable(example-cpp example.cpp)
target_link_libraries(example-cpp PRIVATE secdesc::secdesc)
add_executable(example-c example.c)
target_link_libraries(example-c PRIVATE secdesc::secdesc)
