// The objects in an LDAP collector's log. Several queries may each give some attributes of an
// object, so a first pass merges them by DN. A second pass gives a record for each descriptor in
// the log, with all that is known of its object.
#include "descriptor/core/byte_io.hpp"
#include "evidence/stores/directory/log_blocks.hpp"
#include "evidence/stores/directory/membership.hpp"
#include "evidence/stores/directory/readers.hpp"
#include "evidence/text/text_reader.hpp"

#include <secdesc/sddl.hpp>
#include <secdesc/text.hpp>

namespace secdesc {
namespace {

using log_block = std::vector<log_line>;

/// An object's attributes other than its memberships take a few hundred bytes.
constexpr std::size_t max_merged_size = std::size_t{16} << 10U;
constexpr std::ptrdiff_t max_merged_lines = 100;

bool is_link_attribute(std::string_view name) noexcept {
    name = take_until(name, ';');
    return iequals(name, "member") || iequals(name, "memberOf");
}

/// Removes and returns the first DN of a list. A comma and a space may also stand inside a name,
/// but escaped.
std::string_view take_listed_dn(std::string_view& list) noexcept {
    std::size_t at = 0;
    for (; at < list.size(); at += list[at] == '\\' ? 2U : 1U) {
        if (list[at] != ',') continue;
        const std::string_view rest = from(list, at + 1);
        if (istarts_with(rest, " CN=") || istarts_with(rest, " OU=") || rest.starts_with(" <"))
            break;
    }
    const std::string_view dn = list.substr(0, at);
    list = from(list, at + 2);
    return dn;
}

void add_log_line(directory_entry& entry, std::string_view line) {
    log_attribute attribute = split_log_line(line);
    if (attribute.is_base64) {
        entry.add(attribute.name, as_text(parse_base64(attribute.value).value_or({})));
    } else if (is_link_attribute(attribute.name)) {
        while (!attribute.value.empty()) entry.add(attribute.name, take_listed_dn(attribute.value));
    } else {
        entry.add(attribute.name, attribute.value);
    }
}

void add_log_lines(directory_entry& entry, std::string_view lines) {
    while (!lines.empty()) add_log_line(entry, take_until(lines, '\n'));
}

/// In an attribute that is not known to hold descriptors, the whole value must be a valid one.
bool holds_descriptor(const log_attribute& attribute) {
    if (attribute.value.empty()) return false;
    if (!descriptor_attribute(attribute.name).empty()) return true;
    const bool may_be_sddl = char_at(attribute.value, 1) == ':' && attribute.value.ends_with(')');
    if (may_be_sddl && parse_sddl(attribute.value, sid_bases{}.with_placeholders())) return true;
    if (!attribute.value.starts_with("AQA")) return false;
    const byte_vector bytes = parse_base64(attribute.value).value_or({});
    const result<descriptor_view> view = decode(bytes);
    return view && view->bytes().size() == bytes.size();
}

bool is_own_descriptor(const log_attribute& attribute) noexcept {
    if (attribute.value.empty()) return false;
    return descriptor_attribute(attribute.name) == own_descriptor_attribute;
}

/// The key of the block's DN. Empty if it has none.
std::string key_of(const log_block& block) {
    for (const log_line& line : block) {
        if (!iequals(split_log_line(line.text).name, "distinguishedName")) continue;
        directory_entry entry;
        add_log_line(entry, line.text);
        return dn_key(entry.name().value_or(""));
    }
    return {};
}

/// The lines of one object that an entry takes, from all its blocks.
struct merged_object {
    std::string facts;
    std::string links;  // Memberships and SID history.
    bool has_descriptor = false;
    bool has_record = false;
    bool is_cut = false;

    void add(const log_block& block) {
        for (const log_line& line : block) {
            const log_attribute attribute = split_log_line(line.text);
            has_descriptor = has_descriptor || is_own_descriptor(attribute);
            if (is_link_attribute(attribute.name) || iequals(attribute.name, "sIDHistory")) {
                (links += line.text) += '\n';
            } else if (directory_entry::takes(attribute.name)) {
                add_fact(line.text + '\n');
            }
        }
    }

    /// A repeated line moves to the end, so that the latest value wins.
    void add_fact(const std::string& line) {
        if (facts.starts_with(line)) {
            facts.erase(0, line.size());
        } else if (const std::size_t before = facts.find('\n' + line); before != npos) {
            facts.erase(before + 1, line.size());
        }
        const auto lines = std::count(facts.begin(), facts.end(), '\n');
        const bool has_room =
            lines < max_merged_lines && facts.size() + line.size() <= max_merged_size;
        if (has_room) facts += line;
        is_cut = is_cut || !has_room;
    }
};

class log_reader {
public:
    explicit log_reader(directory_output& output) noexcept : output_(output) {}

    void merge(const log_block& block) {
        for (const log_line& line : block)
            has_members_ = has_members_ || istarts_with(line.text, "member:");
        if (std::string key = key_of(block); !key.empty()) objects_[std::move(key)].add(block);
    }

    void learn() {
        for (const auto& [key, object] : objects_) {
            const directory_entry entry = entry_of_object(object);
            output_.domains().learn(entry);
            members_.learn(entry);
        }
    }

    void send(const log_block& block) {
        const auto found = objects_.find(key_of(block));
        merged_object nameless;
        if (found == objects_.end()) nameless.add(block);
        merged_object& object = found != objects_.end() ? found->second : nameless;

        const bool is_bare = !object.has_descriptor && !object.has_record && !object.facts.empty();
        if (is_bare) output_.send_bare(first_entry_of(object), block.front().number);
        std::optional<directory_entry> facts;  // For all records but the object's first.
        for (const log_line& line : block) {
            const log_attribute attribute = split_log_line(line.text);
            if (!holds_descriptor(attribute)) continue;
            if (is_own_descriptor(attribute) && !object.has_record) {
                send_descriptor(first_entry_of(object), line);
                continue;
            }
            if (!facts) facts = entry_of_facts(object);
            send_descriptor(*facts, line);
        }
    }

private:
    static directory_entry entry_of_facts(const merged_object& object) {
        directory_entry entry;
        add_log_lines(entry, object.facts);
        if (object.is_cut)
            entry.add_warning(
                "its attributes pass the limit of 100 lines or 16 KiB, so some are left out");
        return entry;
    }

    [[nodiscard]] directory_entry entry_of_object(const merged_object& object) const {
        directory_entry entry = entry_of_facts(object);
        add_log_lines(entry, object.links);
        // A group without `member` is empty only if the queries asked for that attribute.
        if (has_members_ && entry.has_group_type()) entry.set_members_listed();
        return entry;
    }

    /// Only an object's first record carries its memberships, which may be many.
    directory_entry first_entry_of(merged_object& object) {
        object.has_record = true;
        directory_entry entry = entry_of_object(object);
        members_.complete(entry);
        return entry;
    }

    void send_descriptor(const directory_entry& entry, const log_line& line) {
        const log_attribute attribute = split_log_line(line.text);
        const std::string_view value = trim_right(attribute.value);
        place_map places;
        places.add(0, {line.number, 1});
        input_format format = input_format::base64;
        if (char_at(value, 1) == ':') format = input_format::sddl;
        if (value.starts_with("0100") || value.starts_with("0x")) format = input_format::hex;
        output_.begin(attribute.name.substr(0, attribute.name.find(';')), line.number);
        output_.out().set_text(text_line(line.text, places).part(value), format);
        output_.send(entry);
    }

    directory_output& output_;
    std::map<std::string, merged_object> objects_;
    membership_index members_;
    bool has_members_ = false;
};

/// Searches what lies between the objects, such as the output of other commands, as any other text.
class other_text {
public:
    other_text(read_options options, record_sink on_record)
        : out_(as_free_text(std::move(options))) {
        out_.send_to(on_record);
    }

    void add(const log_line& line) {
        if (line.is_too_long)
            return out_.send_failure(too_large("line", limits::line_size, {line.number, 1}));
        for (; next_line_ < line.number; ++next_line_) reader_.feed(as_bytes("\n"));
        reader_.feed(as_bytes(line.text));
    }

    void finish() { reader_.finish(); }

private:
    static read_options as_free_text(read_options options) {
        options.format = input_format::text;
        return options;
    }

    emitter out_;
    text_reader reader_{out_, text_encoding::bytes, {}, false};
    std::uint64_t next_line_ = 1;
};

}  // namespace

void read_ldap_log(const byte_source& source, directory_output& output,
                   record_sink on_other_record) {
    log_reader reader(output);
    const auto merge = [&reader](const log_block& block) { reader.merge(block); };
    read_log_blocks(source, merge, [](const log_line&) {});
    reader.learn();
    other_text others(output.out().options(), on_other_record);
    const auto send = [&reader](const log_block& block) { reader.send(block); };
    const auto search = [&others](const log_line& line) { others.add(line); };
    const std::uint64_t size = read_log_blocks(source, send, search);
    others.finish();
    if (size < source.size())
        output.send_damage("LDAP log", size, "it cannot be read from here on");
}

}  // namespace secdesc
