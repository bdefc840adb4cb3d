# The "fuzz" preset adds the sanitizers. The library must tell libFuzzer which edges an input takes.
# Tracing comparisons as well would halve the speed, and the dictionary already has the words that it would find.
set_property(TARGET ${secdesc_tiers} APPEND PROPERTY COMPILE_OPTIONS -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)
target_link_options(secdesc INTERFACE -fsanitize=fuzzer-no-link)

file(GLOB targets CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(REMOVE_ITEM targets mutator.cpp)
list(TRANSFORM targets REPLACE "[.]cpp$" "")

add_library(fuzz_mutator OBJECT mutator.cpp)
secdesc_target(fuzz_mutator)
target_include_directories(fuzz_mutator PUBLIC ../tests/support)
target_link_libraries(fuzz_mutator PUBLIC secdesc)

foreach(target ${targets})
    add_executable(fuzz-${target} ${target}.cpp)
    secdesc_target(fuzz-${target})
    target_link_libraries(fuzz-${target} PRIVATE fuzz_mutator)
    target_link_options(fuzz-${target} PRIVATE -fsanitize=fuzzer)
endforeach()
