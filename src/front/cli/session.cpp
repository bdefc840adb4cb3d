// Sets a command up from its shared options. inputs.cpp and learning.cpp have the session's
// reading.
#include "front/cli/session.hpp"

#include "front/os/input_file.hpp"

#include <secdesc/rights.hpp>

#include <charconv>

namespace secdesc::cli {
namespace {

sid base_from(std::string_view option, const maybe_text& text) {
    if (!text) return {};
    const sid base = must(parse_sid(*text), option);
    must(base.child(0), option);
    return base;
}

byte_vector read_side_file(const std::string& path) {
    byte_vector bytes;
    files::input_file(path).append_next(bytes, limits::line_size + 1);
    return bytes;
}

}  // namespace

void refuse(std::string_view option, const error& problem) {
    const std::string place = problem.place();
    const std::string_view hint = hint_for(problem.code);
    throw failure(std::string(option) + ": " + place + (place.empty() ? "" : ": ") +
                  problem.message() + (hint.empty() ? "" : "; ") + std::string(hint));
}

std::uint64_t parse_address(std::string_view option, std::string text) {
    const bool is_windbg = std::erase(text, '`') != 0;
    const bool has_prefix = text.starts_with("0x") || text.starts_with("0X");
    std::uint64_t address = 0;
    const char* const end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data() + (has_prefix ? 2 : 0), end, address,
                                        has_prefix || is_windbg ? 16 : 10);
    if (parsed.ec != std::errc{} || parsed.ptr != end)
        throw failure(std::string(option) + ": expected an address such as 0x8a400000, not '" +
                      text + "'");
    return address;
}

session::session(console& streams, const options& given, input_use use)
    : io(streams),
      chosen(given),
      names_({base_from("--domain-sid", given.domain_sid),
              base_from("--machine-sid", given.machine_sid),
              base_from("--root-sid", given.root_sid)}),
      style_{given.colour.value_or(wants_colour()), terminal_width()} {
    if (given.type) kind_ = must(parse_object_kind(*given.type), "--type");
    for (const std::string& name : given.only_types)
        only_kinds_.push_back(must(parse_object_kind(name), "--only-type"));
    if (given.names) must(read_names_file(read_side_file(*given.names), names_), *given.names);
    if (!given.at.empty() && !given.from_memory)
        throw failure("--at needs --from absolute32 or --from absolute64");
    prepare(use);
}

naming session::lenient_names() const {
    naming lenient = names_;
    lenient.set_bases(names_.bases().with_placeholders());
    return lenient;
}

generic_mapping session::own_mapping() const {
    if (!chosen.mapping) return {};
    std::vector<access_mask> masks;
    for (std::size_t start = 0; start <= chosen.mapping->size();) {
        const std::size_t end = std::min(chosen.mapping->find(',', start), chosen.mapping->size());
        masks.push_back(
            must(parse_rights(chosen.mapping->substr(start, end - start)), "--mapping"));
        start = end + 1;
    }
    if (masks.size() != 4)
        throw failure("--mapping: expected four masks, for read, write, execute and all");
    return {masks[0], masks[1], masks[2], masks[3]};
}

token_file session::read_token(std::string_view option, const std::string& path,
                               const naming& known) {
    // Token JSON may stand on the command line, as a descriptor may.
    if (path.starts_with('{') && !files::file_exists(path))
        return must(read_token_file(as_bytes(path), known), option);
    return must(read_token_file(read_side_file(path), known), path);
}

}  // namespace secdesc::cli
