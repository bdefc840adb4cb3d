# Embeds the files of the report's page in the library, with the SHA-256 digests that its Content-Security-Policy needs.
# CMake runs again when one of them changes. src/output/review/page_files.hpp declares what this defines.
function(secdesc_embed_page output)
    set(source "// Made by cmake/embed.cmake.\n#include \"output/review/page_files.hpp\"\n\nnamespace secdesc::page {\n")
    foreach(type html css js)
        set(path ${PROJECT_SOURCE_DIR}/src/output/review/page.${type})
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
        file(READ ${path} text)
        # A browser hashes a script after it has turned CR LF into LF.
        string(REPLACE "\r" "" text "${text}")
        string(SHA256 digest "${text}")
        string(HEX "${text}" digits)
        string(REGEX REPLACE "(..)" "'\\\\x\\1'," characters "${digits}")
        string(APPEND source "\nconstexpr char ${type}_text[] = {${characters}};\n"
                             "const file ${type}{{${type}_text, sizeof ${type}_text}, \"${digest}\"};\n")
    endforeach()
    file(WRITE ${output}.new "${source}\n}  // namespace secdesc::page\n")
    configure_file(${output}.new ${output} COPYONLY)
endfunction()

secdesc_embed_page(${PROJECT_BINARY_DIR}/generated/page_files.cpp)
target_sources(secdesc_case_tier PRIVATE ${PROJECT_BINARY_DIR}/generated/page_files.cpp)
