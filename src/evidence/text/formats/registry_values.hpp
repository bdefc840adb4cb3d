// The values of registry keys, from any export of them: .reg files, `reg query` and registry.pol.
// The table of locations says what each value protects. The SD of a task is held until its key
// ends, since its Id may come later.
#pragma once

#include "evidence/text/scan/scanner.hpp"

namespace secdesc {

namespace reg_type {
inline constexpr std::uint32_t text = 1;
inline constexpr std::uint32_t expandable_text = 2;
inline constexpr std::uint32_t binary = 3;
inline constexpr std::uint32_t number = 4;
inline constexpr std::uint32_t text_list = 7;
}  // namespace reg_type

struct exported_value {
    std::string name{};
    std::uint32_t type = reg_type::binary;
    bool is_hex = false;  ///< The data is bytes in hex, even if its type is text.
    located_text data{};
    std::optional<std::uint64_t> offset{};  ///< Of the data in a binary file.
};

class registry_values {
public:
    registry_values(emitter& out, text_scanner& scanner) noexcept : out_(out), scanner_(scanner) {}

    [[nodiscard]] bool has_key() const noexcept { return key_.has_value(); }

    /// Whether end_key() has anything to give.
    [[nodiscard]] bool is_holding() const noexcept { return task_descriptor_ || task_; }

    void enter_key(std::string_view key, std::uint64_t line);
    void add(exported_value value);
    void end_key();

private:
    void read(const exported_value& value);
    void add_task_fact(const exported_value& value);
    void add_profile(std::string_view path);
    void send_object(value_context context, const record& details);

    emitter& out_;
    text_scanner& scanner_;
    std::optional<std::string> key_;
    std::uint64_t key_line_ = 0;
    bool is_in_task_tree_ = false;
    std::optional<task_facts> task_;
    std::optional<exported_value> task_descriptor_;
};

}  // namespace secdesc
