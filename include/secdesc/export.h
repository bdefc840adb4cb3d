/* The library's version, and the mark on what the shared library exports. Valid as C and as C++. */
#ifndef SECDESC_EXPORT_H
#define SECDESC_EXPORT_H

#define SECDESC_VERSION "1.1.0"

#if !defined(SECDESC_SHARED)
#define SECDESC_API
#elif !defined(_WIN32)
#define SECDESC_API __attribute__((visibility("default")))
#elif defined(SECDESC_BUILDING)
#define SECDESC_API __declspec(dllexport)
#else
#define SECDESC_API __declspec(dllimport)
#endif

#endif
