// Conditional expressions (MS-DTYP 2.4.4.17), read in place for the printer and the evaluator.
#pragma once

#include "descriptor/core/byte_io.hpp"

#include <array>
#include <string_view>

namespace secdesc {

/// How deeply !, && and || may nest, in bytes and in text. A chain of terms nests one level for
/// each operator.
inline constexpr std::size_t max_condition_depth = 1024;

inline constexpr std::string_view condition_signature = "artx";

enum class token_code : std::uint8_t {
    padding = 0x00,
    int8 = 0x01,
    int64 = 0x04,
    string = 0x10,
    octets = 0x18,
    list = 0x50,
    sid = 0x51,
    logical_and = 0xA0,
    logical_or = 0xA1,
    logical_not = 0xA2,
    local_attribute = 0xF8,
    user_attribute = 0xF9,
    resource_attribute = 0xFA,
    device_attribute = 0xFB,
};

/// The text before the name of each attribute token, from local_attribute on.
inline constexpr std::array<std::string_view, 4> attribute_prefixes{"", "@USER.", "@RESOURCE.",
                                                                    "@DEVICE."};

enum class integer_sign : std::uint8_t { plus = 1, minus, none };
enum class integer_base : std::uint8_t { octal = 1, decimal, hexadecimal };

/// What an operator asks. Those up to `any_of` take two operands, and the rest take one.
enum class relation : std::uint8_t {
    equal,
    less,
    greater,
    contains,
    any_of,
    exists,
    member_of_all,
    member_of_any
};

struct operator_facts {
    std::string_view text;
    relation asks;
    bool is_negated = false;
    bool on_device = false;

    [[nodiscard]] constexpr bool is_binary() const noexcept { return asks <= relation::any_of; }
    [[nodiscard]] constexpr bool is_ordering() const noexcept {
        return asks == relation::less || asks == relation::greater;
    }
};

inline constexpr std::uint8_t first_operator_code = 0x80;

/// In the order of their codes.
inline constexpr std::array<operator_facts, 20> operators{{
    {"==", relation::equal},
    {"!=", relation::equal, true},
    {"<", relation::less},
    {"<=", relation::greater, true},
    {">", relation::greater},
    {">=", relation::less, true},
    {"Contains", relation::contains},
    {"Exists", relation::exists},
    {"Any_of", relation::any_of},
    {"Member_of", relation::member_of_all},
    {"Device_Member_of", relation::member_of_all, false, true},
    {"Member_of_any", relation::member_of_any},
    {"Device_Member_of_any", relation::member_of_any, false, true},
    {"Not_Exists", relation::exists, true},
    {"Not_Contains", relation::contains, true},
    {"Not_Any_of", relation::any_of, true},
    {"Not_Member_of", relation::member_of_all, true},
    {"Not_Device_Member_of", relation::member_of_all, true, true},
    {"Not_Member_of_any", relation::member_of_any, true},
    {"Not_Device_Member_of_any", relation::member_of_any, true, true},
}};

/// A literal, a list or an attribute.
struct operand {
    token_code code = token_code::padding;  ///< Integers of every width read as int64.
    byte_span payload{};                    ///< Without the code and the length.

    [[nodiscard]] bool is_attribute() const noexcept { return code >= token_code::local_attribute; }
    [[nodiscard]] std::uint64_t number() const noexcept {
        return detail::load<std::uint64_t>(payload.data());
    }
    [[nodiscard]] integer_sign sign() const noexcept { return integer_sign{payload[8]}; }
    [[nodiscard]] integer_base base() const noexcept { return integer_base{payload[9]}; }
};

/// The next member of a list that a condition_reader has given.
operand read_list_member(byte_reader& list) noexcept;

/// A step of the postfix program. Relations take only operands, never results, so each comes whole.
struct condition_term {
    enum class shape : std::uint8_t {
        bare_operand,
        relation,
        logical_and,
        logical_or,
        logical_not
    };

    shape form = shape::bare_operand;
    const operator_facts* op = nullptr;
    operand left{};  ///< Or the only one.
    operand right{};
};

inline bool has_condition_signature(byte_span data) noexcept {
    return as_text(data).starts_with(condition_signature);
}

/// Gives the terms of a condition and validates as it goes. A caller that keeps a stack of results
/// needs room for `max_condition_depth` of them, and never finds it short of operands.
class condition_reader {
public:
    explicit condition_reader(byte_span data) noexcept;

    /// False at the end, or at the first fault.
    bool next(condition_term& term) noexcept;

    /// Once next() has returned false: why the data is no condition. Empty if it is one.
    [[nodiscard]] std::string_view fault() const noexcept { return fault_; }
    [[nodiscard]] bool is_too_deep() const noexcept;

private:
    bool read_logical(token_code code, condition_term& term) noexcept;
    bool read_predicate(condition_term& term) noexcept;
    bool fail(std::string_view cause) noexcept;

    byte_reader reader_;
    std::string_view fault_;
    std::size_t height_ = 0;

    // The depth of each result on the stack. Only the first `height_` are set.
    std::array<std::uint16_t, max_condition_depth> depths_;
};

}  // namespace secdesc
