// The records and notices of one hive. Each names a key, and perhaps one of its values.
#pragma once

#include "evidence/stores/registry/identity.hpp"
#include "evidence/text/emitter.hpp"

namespace secdesc::regf {

struct registry_place {
    std::string_view key{};
    std::optional<std::string_view> value{};
};

class hive_output {
public:
    hive_output(emitter& out, hive_cells& cells, hive_identity identity) noexcept
        : out_(out), cells_(cells), identity_(std::move(identity)) {}

    [[nodiscard]] bool is_over_limit() const noexcept { return cells_.is_over_limit(); }

    /// Starts a record, which send() gives out.
    record& begin(const registry_place& place, object_kind kind);
    result<void> set_sddl(std::string_view text) { return out_.set_sddl(text); }
    void set_bytes(byte_span bytes) { out_.set_bytes(bytes); }
    void set_task(record& found, const task_facts& task);
    void send() { out_.send(); }

    /// `offset` is the cell at fault, or no_cell.
    void send_damage(const registry_place& place, cell_offset offset, std::string cause,
                     object_kind kind = object_kind::unknown);

    void warn(const registry_place& place, std::string message);

    /// For a cell that has no place among the keys.
    void warn_at(cell_offset offset, std::string message) const;

    /// Marks a record that was begun as damaged, at this cell.
    static void set_damage(record& found, cell_offset offset, std::string cause);

private:
    emitter& out_;
    hive_cells& cells_;
    hive_identity identity_;
};

}  // namespace secdesc::regf
