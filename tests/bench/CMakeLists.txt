find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SAMBA REQUIRED IMPORTED_TARGET ndr talloc)
pkg_check_modules(FWNT REQUIRED IMPORTED_TARGET libfwnt)
pkg_get_variable(samba_libdir ndr libdir)
find_library(SECDESC_SAMBA_SECURITY NAMES libsamba-security-samba4.so.0 libsamba-security-private-samba.so.0
             HINTS ${samba_libdir}/samba REQUIRED)

add_library(secdesc_peers STATIC peers.cpp)
secdesc_target(secdesc_peers)
target_link_libraries(secdesc_peers PUBLIC secdesc PRIVATE PkgConfig::SAMBA PkgConfig::FWNT ${SECDESC_SAMBA_SECURITY})

add_executable(secdesc-bench bench.cpp ratios.cpp)
secdesc_target(secdesc-bench)
target_include_directories(secdesc-bench PRIVATE ..)
target_link_libraries(secdesc-bench PRIVATE secdesc_peers benchmark::benchmark)

add_executable(samba-convert samba_convert.cpp)
secdesc_target(samba-convert)
target_link_libraries(samba-convert PRIVATE secdesc_peers)

function(secdesc_store_benchmark store peer)
    pkg_check_modules(${peer} REQUIRED IMPORTED_TARGET ${peer})
    add_executable(secdesc-bench-${store} ${store}.cpp)
    secdesc_target(secdesc-bench-${store})
    target_include_directories(secdesc-bench-${store} PRIVATE ..)
    target_link_libraries(secdesc-bench-${store} PRIVATE secdesc_files PkgConfig::${peer})
endfunction()
secdesc_store_benchmark(mft libfsntfs)
