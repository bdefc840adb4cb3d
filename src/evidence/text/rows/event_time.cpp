#include "evidence/text/rows/event_time.hpp"

#include "descriptor/core/digits.hpp"

#include <chrono>

namespace secdesc {
namespace {

namespace chrono = std::chrono;

/// Reads a time from left to right. After a failure it gives zeros, and ok() is false.
class time_cursor {
public:
    explicit time_cursor(std::string_view text) noexcept : rest_(text) {}

    [[nodiscard]] bool ok() const noexcept { return ok_; }
    [[nodiscard]] bool at_end() const noexcept { return rest_.empty(); }
    [[nodiscard]] char next() const noexcept { return char_at(rest_, 0); }

    bool take(std::string_view word) noexcept {
        const bool is_there = istarts_with(rest_, word);
        if (is_there) rest_.remove_prefix(word.size());
        return is_there;
    }

    std::string_view digits(std::size_t most) noexcept {
        const std::string_view found =
            rest_.substr(0, skip_while(rest_.substr(0, most), 0, is_digit));
        rest_.remove_prefix(found.size());
        ok_ = ok_ && !found.empty();
        return found;
    }

    unsigned number(std::size_t most) noexcept {
        return static_cast<unsigned>(parse_digits(digits(most), 10).value_or(0));
    }

private:
    std::string_view rest_;
    bool ok_ = true;
};

std::string padded_number(std::int64_t value, std::size_t width) {
    const std::string digits = std::to_string(value);
    return std::string(width - std::min(width, digits.size()), '0') + digits;
}

std::string iso_text(chrono::sys_seconds time, std::string_view fraction, bool is_utc) {
    const auto day = chrono::floor<chrono::days>(time);
    const chrono::year_month_day date(day);
    const std::int64_t seconds = (time - day).count();
    const auto two_digits = [](std::int64_t value) { return padded_number(value, 2); };
    std::string text = padded_number(int{date.year()}, 4);
    text += concat("-", two_digits(unsigned{date.month()}), "-", two_digits(unsigned{date.day()}));
    text += concat("T", two_digits(seconds / 3600), ":", two_digits(seconds / 60 % 60));
    text += concat(":", two_digits(seconds % 60), fraction.empty() ? "" : ".", fraction);
    return is_utc ? text + "Z" : text;
}

std::optional<chrono::sys_days> read_event_date(time_cursor& cursor) {
    std::array<unsigned, 3> parts{cursor.number(4)};
    const char separator = cursor.next();
    for (std::size_t index = 1; index < parts.size(); ++index) {
        if (!is_one_of(separator, "-/.") || !cursor.take({&separator, 1})) return std::nullopt;
        parts[index] = cursor.number(4);
    }
    auto [year, month, day] = parts;
    const bool is_year_last = parts[2] > 31;
    if (is_year_last) {
        const bool is_day_first = separator == '.' || parts[0] > 12;
        if (!is_day_first && parts[1] <= 12 && parts[0] != parts[1]) return std::nullopt;
        year = parts[2];
        month = parts[is_day_first ? 1 : 0];
        day = parts[is_day_first ? 0 : 1];
    }
    if (year < 1601 || month > 12 || day > 31) return std::nullopt;
    const chrono::year_month_day date{chrono::year(static_cast<int>(year)), chrono::month(month),
                                      chrono::day(day)};
    return date.ok() ? std::optional<chrono::sys_days>(date) : std::nullopt;
}

/// How far the zone is ahead of UTC. Nothing if none is given.
std::optional<chrono::minutes> read_time_zone(time_cursor& cursor) {
    if (cursor.take("Z") || cursor.take("UTC")) return chrono::minutes(0);
    const bool is_behind = cursor.take("-");
    if (!is_behind && !cursor.take("+")) return std::nullopt;
    const chrono::hours hours(cursor.number(2));
    cursor.take(":");
    const chrono::minutes offset = hours + chrono::minutes(cursor.at_end() ? 0 : cursor.number(2));
    return is_behind ? -offset : offset;
}

/// Windows PowerShell writes "/Date(1933135628123)/", in milliseconds since 1970.
std::string iso_from_milliseconds(time_cursor& cursor) {
    constexpr std::size_t most_digits = 14;
    const auto count =
        static_cast<std::int64_t>(parse_digits(cursor.digits(most_digits), 10).value_or(0));
    if (!cursor.ok() || is_digit(cursor.next())) return {};
    return iso_text(chrono::sys_seconds(chrono::seconds(count / 1000)),
                    padded_number(count % 1000, 3), true);
}

}  // namespace

std::string iso_event_time(std::string_view text, bool is_utc) {
    time_cursor cursor(trim(text));
    if (cursor.take("/Date(")) return iso_from_milliseconds(cursor);
    const auto date = read_event_date(cursor);
    if (!date || !(cursor.take("T") || cursor.take(" "))) return {};
    unsigned hour = cursor.number(2);
    if (!cursor.take(":")) return {};
    const unsigned minute = cursor.number(2);
    const unsigned second = cursor.take(":") ? cursor.number(2) : 0;
    const std::string_view fraction = cursor.take(".") ? cursor.digits(9) : std::string_view{};
    cursor.take(" ");
    if (cursor.take("AM")) hour %= 12;
    if (cursor.take("PM")) hour = hour % 12 + 12;
    cursor.take(" ");
    const auto zone = read_time_zone(cursor);
    if (!cursor.ok() || !cursor.at_end() || hour > 23 || minute > 59 || second > 59) return {};
    const chrono::sys_seconds time = *date + chrono::seconds(hour * 3600 + minute * 60 + second);
    return iso_text(time - zone.value_or(chrono::minutes(0)), fraction, is_utc || zone);
}

}  // namespace secdesc
