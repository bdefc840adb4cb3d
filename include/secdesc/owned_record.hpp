// A record that outlives the call that gave it.
#pragma once

#include <secdesc/record.hpp>

#include <memory>

namespace secdesc {

/// A copy of a record with all of its context, and the bytes under its view. It never changes, so
/// it is cheap to copy and safe to share between threads. The record, and views taken from it, are
/// valid while any copy lives.
class SECDESC_API owned_record {
public:
    /// Copies a record, which may be damaged, and of either layout.
    explicit owned_record(const record& source);

    // Moving copies, so that no owned_record is ever empty.
    owned_record(const owned_record&) noexcept = default;
    owned_record& operator=(const owned_record&) noexcept = default;
    ~owned_record() = default;

    /// These return the record.
    [[nodiscard]] const record& get() const noexcept { return *record_; }
    const record& operator*() const noexcept { return *record_; }
    const record* operator->() const noexcept { return record_.get(); }

private:
    std::shared_ptr<const record> record_;
};

/// Copies of many records, in the order in which they were added. Each distinct descriptor is kept
/// once, and a record without a problem, an event or an account takes little more memory than its
/// name. A list that was moved from may only be assigned to or destroyed.
class SECDESC_API record_list {
public:
    record_list();
    record_list(record_list&& other) noexcept;
    record_list& operator=(record_list&& other) noexcept;
    ~record_list();

    /// Copies a record to the end of the list, and returns its index.
    std::size_t add(const record& source);

    /// Returns the number of records.
    [[nodiscard]] std::size_t size() const noexcept;

    /// Returns the record at `index`, which must be below size(). Its view is valid while the list
    /// lives.
    [[nodiscard]] record at(std::size_t index) const;

private:
    class state;
    std::unique_ptr<state> state_;
};

}  // namespace secdesc
