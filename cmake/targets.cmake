# What every target of the project gets: warnings, and the private headers.
function(secdesc_target target)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W3 /utf-8 /constexpr:steps100000000)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow
                               $<$<BOOL:${SECDESC_WERROR}>:-Werror>)
    endif()
    # g++ 12 sees overlaps and overruns in std::string and std::vector that are not there (GCC bug 105329).
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-stringop-overread -Wno-stringop-overflow)
    endif()
    # Files that are compiled together count as headers, and then a private base class draws this warning.
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
        target_compile_options(${target} PRIVATE -Wno-subobject-linkage)
    endif()
    # clang 19 warns inside libstdc++ 12's own std::stable_sort.
    if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
        target_compile_options(${target} PRIVATE -Wno-deprecated-declarations)
    endif()
    # g++ clears and copies small structures with "rep" instructions, which take longer to start than a decode takes.
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
        target_compile_options(${target} PRIVATE -mmemset-strategy=vector_loop:256:noalign,libcall:-1:noalign
                               -mmemcpy-strategy=vector_loop:256:noalign,libcall:-1:noalign)
    endif()
    if(SECDESC_NO_SIMD)
        target_compile_definitions(${target} PRIVATE SECDESC_NO_SIMD)
    endif()
endfunction()
