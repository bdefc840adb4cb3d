// The records and notices that all three directory readers give in the same way.
#pragma once

#include "evidence/record/directory_entry.hpp"
#include "evidence/text/emitter.hpp"

namespace secdesc {

class directory_output {
public:
    directory_output(const read_options& options, record_sink on_record);

    [[nodiscard]] emitter& out() noexcept { return out_; }
    [[nodiscard]] directory_domains& domains() noexcept { return domains_; }

    /// Starts the record of one attribute. Set its descriptor or its problem through out(), and
    /// then call send().
    record& begin(std::string_view attribute, std::uint64_t line = 0);
    void send(const directory_entry& entry);

    /// For an object without a descriptor.
    void send_bare(const directory_entry& entry, std::uint64_t line = 0);

    /// Damage in a `part` of the file, which must be static text. Past a limit it is only counted.
    void send_damage(std::string_view part, std::uint64_t offset, std::string fault);

    /// Gives the counts.
    void finish();

private:
    emitter out_;
    record* current_ = nullptr;
    directory_domains domains_;
    std::uint64_t damaged_places_ = 0;
    std::uint64_t bare_objects_ = 0;
    std::string first_bare_object_;
    std::uint64_t unlisted_groups_ = 0;
};

}  // namespace secdesc
