#include "text/scan/scanner.hpp"

#include "text/scan/sddl_start.hpp"

namespace secdesc {
namespace {

/// XML inside JSON inside CSV is as deep as real exports go.
constexpr std::size_t deepest_nesting = 4;

enum class trigger : std::uint8_t { none, section, bytes, stretch };

constexpr auto triggers = [] {
    std::array<trigger, 256> table{};
    for (const char c : std::string_view("OGDS")) table[byte_of(c)] = trigger::section;
    for (const char c : std::string_view("01A\\%$")) table[byte_of(c)] = trigger::bytes;
    for (const char c : std::string_view("\"'>")) table[byte_of(c)] = trigger::stretch;
    return table;
}();

/// Whether a value may start at `index`. getfattr puts "0s" before base64, and terminals end a colour with "m".
bool starts_word(std::string_view text, std::size_t index) noexcept {
    if (index == 0 || !is_alnum(text[index - 1])) return true;
    const std::string_view before = text.substr(0, index);
    if (before.ends_with("=0s")) return true;
    return before.ends_with('m') && contains(from(before, index - std::min<std::size_t>(index, 12)), "\x1B[");
}

}  // namespace

std::optional<std::size_t> text_scanner::offer(const text_line& line) {
    // Giving up on bytes hands back their lines, in which another run may start and stay open.
    while (open_ != run::none) {
        const bool is_bytes = open_ == run::bytes;
        const auto taken = is_bytes ? bytes_.offer(line) : sddl_.offer(line);
        if (!taken || !(is_bytes ? bytes_.is_open() : sddl_.is_open())) finish_run();
        if (taken) return taken;
    }
    return std::nullopt;
}

void text_scanner::finish_run() {
    if (std::exchange(open_, run::none) == run::sddl) return sddl_.finish();
    const std::vector<located_text> lines = bytes_.finish();
    const value_context context = lines.empty() ? value_context{} : open_context_;
    for (const located_text& each : lines) scan(each.line(), context);
}

void text_scanner::flush() {
    while (open_ != run::none) finish_run();
    dump_.finish();
}

void text_scanner::scan(const text_line& line, const value_context& context) {
    if (dump_.continues(line)) return;
    if (open_ != run::none && hex_dump::is_clearly_row(line.text())) flush();
    const auto taken = offer(line);
    if (!taken && dump_.begins(line, context)) return;
    if (taken != line.text().size()) scan_from(line, taken.value_or(0), context);
}

bool text_scanner::scan_value(const text_line& value, const value_context& context) {
    flush();
    const std::uint64_t before = starts_;
    in_sddl_list_ = true;
    scan_from(value, 0, context);
    return starts_ != before;
}

void text_scanner::scan_from(const text_line& line, std::size_t index, const value_context& context) {
    const std::string_view text = line.text();
    const std::size_t first_word = index == 0 ? after_margin(text) : SIZE_MAX;
    if (first_word == text.size()) return;
    const bool is_bare =
        in_sddl_list_ && first_word != SIZE_MAX && trim(text).size() == 2 && section_at(text, first_word) / 2 == 1;
    in_sddl_list_ = false;
    stretch_finder stretches(text);
    while (index < text.size()) {
        std::optional<std::size_t> end;
        const trigger kind = triggers[byte_of(text[index])];
        if (kind == trigger::section) {
            end = is_bare ? begin_sddl(line, index, true, context) : try_sddl(line, index, context);
            in_sddl_list_ =
                index == first_word && open_ == run::sddl && classify_sddl(from(text, index)) == sddl_start::clear;
        } else if (kind == trigger::stretch && nesting_ < deepest_nesting) {
            if (const auto stretch = stretches.opened_at(index)) {
                scan_escaped(line, *stretch, context);
                end = index + stretch->text.size() + 2;
            }
        } else if ((kind == trigger::bytes && starts_word(text, index)) || index == first_word) {
            end = try_bytes(line, index, index == first_word, context);
        }
        index = std::max(end.value_or(0), index + 1);
    }
}

std::size_t text_scanner::begin_sddl(const text_line& line, std::size_t index, bool is_certain,
                                     const value_context& context) {
    flush();
    const std::size_t end = sddl_.begin(line, index, is_certain, context);
    if (!starts_word(line.text(), index)) sddl_.mark_garbled();
    starts_ += is_certain ? 1 : 0;
    open_ = run::sddl;
    if (!sddl_.is_open()) finish_run();
    return end;
}

std::optional<std::size_t> text_scanner::try_sddl(const text_line& line, std::size_t index,
                                                  const value_context& context) {
    const std::string_view rest = from(line.text(), index);
    if (rest.size() > 1 && rest[1] != ':') return std::nullopt;
    // In the middle of a word only an ACL with an ACE is SDDL beyond doubt, and then what comes before it is garbled.
    if (!starts_word(line.text(), index))
        return starts_acl_with_ace(rest) ? std::optional(begin_sddl(line, index, true, context)) : std::nullopt;
    const sddl_start start = classify_sddl(rest);
    return start == sddl_start::none ? std::nullopt
                                     : std::optional(begin_sddl(line, index, start == sddl_start::clear, context));
}

std::optional<std::size_t> text_scanner::try_bytes(const text_line& line, std::size_t index, bool is_first_word,
                                                   const value_context& context) {
    const auto start = bytes_.probe(line.text(), index, is_first_word);
    if (!start) return std::nullopt;
    flush();
    const std::size_t end = bytes_.begin(line, index, *start, context);
    ++starts_;
    open_ = run::bytes;
    if (!start->is_certain) open_context_ = context;
    if (!bytes_.is_open()) finish_run();
    return end;
}

void text_scanner::scan_escaped(const text_line& line, const escaped_stretch& stretch, const value_context& context) {
    flush();
    const text_line source = line.part(stretch.text);
    if (stretch.text.size() > limits::escaped_size)
        return out_.send_failure(too_large("escaped string", limits::escaped_size, source.place_of(0)), context);
    const located_text plain = unescape(source, stretch.escapes);
    ++nesting_;
    for (std::string_view rest = plain.text(); !rest.empty();) {
        std::string_view inner = take_until(rest, '\n');
        if (inner.ends_with('\r')) inner.remove_suffix(1);
        scan(plain.line().part(inner), context);
    }
    flush();
    --nesting_;
}

}  // namespace secdesc
