include(${CMAKE_CURRENT_LIST_DIR}/secdesc-targets.cmake)

# The C++ headers need Boost.Endian. The C interface does not, so it is no error if Boost is missing.
find_path(SECDESC_BOOST_INCLUDE_DIR boost/endian/conversion.hpp HINTS ${Boost_INCLUDE_DIRS} ${BOOST_ROOT} ENV BOOST_ROOT
          PATH_SUFFIXES include)
if(SECDESC_BOOST_INCLUDE_DIR)
    set_property(TARGET secdesc::secdesc secdesc::core secdesc::evidence APPEND PROPERTY
                 INTERFACE_INCLUDE_DIRECTORIES ${SECDESC_BOOST_INCLUDE_DIR})
    if(TARGET secdesc::shared)
        set_property(TARGET secdesc::shared APPEND PROPERTY INTERFACE_INCLUDE_DIRECTORIES ${SECDESC_BOOST_INCLUDE_DIR})
    endif()
endif()

# A project in C alone still has to link a static secdesc as C++.
get_target_property(secdesc_type secdesc::secdesc TYPE)
if(secdesc_type STREQUAL STATIC_LIBRARY AND NOT CMAKE_CXX_COMPILER_LOADED)
    enable_language(CXX)
endif()
if(secdesc_type STREQUAL SHARED_LIBRARY AND NOT TARGET secdesc::shared)
    add_library(secdesc::shared INTERFACE IMPORTED)
    set_property(TARGET secdesc::shared PROPERTY INTERFACE_LINK_LIBRARIES secdesc::secdesc)
endif()
unset(secdesc_type)
