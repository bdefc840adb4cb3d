// The objects behind the C interface's pointers that several of its files use.
#pragma once

#include "front/c/boundary.hpp"

#include <secdesc/descriptor.hpp>
#include <secdesc/owned_record.hpp>
#include <secdesc/token.hpp>

struct secdesc_token {
    secdesc::token held;
    std::vector<std::string> notes;
};

struct secdesc_descriptor {
    secdesc::descriptor held;
};

/// It borrows the record during a callback, and otherwise owns it.
struct secdesc_record {
    explicit secdesc_record(const secdesc::record* borrowed) noexcept : held(*borrowed) {}
    explicit secdesc_record(const secdesc::owned_record& copy) noexcept
        : owner(copy), held(owner->get()) {}

    std::optional<secdesc::owned_record> owner;
    const secdesc::record& held;
};
