// Makes the pieces with the same writer that writes the rest of a line, so they are escaped alike.
#include "output/json_pieces.hpp"

#include "descriptor/names/kinds.hpp"
#include "descriptor/names/known_sids.hpp"
#include "descriptor/sddl/spelling.hpp"
#include "output/json_writer.hpp"

#include <memory>

namespace secdesc {
namespace {

/// A piece for each number below `count`.
template <class Write>
text_pieces pieces_for(std::size_t count, Write write) {
    text_pieces pieces;
    std::string text;
    for (std::uint32_t number = 0; number < count; ++number) {
        text.clear();
        json_writer json(text, json_writer::members_only);
        write(json, number);
        json.end_members();
        pieces.add(text);
    }
    return pieces;
}

void write_bit_names(json_writer& json, const bit_namer& namer, std::uint32_t bits) {
    namer.for_each(bits, [&json](std::string_view name) { json.word(name); });
}

void write_head_piece(json_writer& json, std::uint32_t number) {
    const auto type = static_cast<ace_type>(number / 32);
    const std::uint32_t flags = number % 32;
    json.open('{');
    json.key("type").number(number / 32);
    json.key("type_name").word(traits_of(type).name);
    json.key("flags").number(flags);
    json.key("flag_names").open('[');
    write_bit_names(json, bit_namer::flags(type), flags);
    json.close(']');
}

void write_known_sid_piece(json_writer& json, std::uint32_t index) {
    json.sid_text(known_sids()[index].id, false);
}

void write_known_name_piece(json_writer& json, std::uint32_t index) {
    json.string(known_sids()[index].name);
}

}  // namespace

void text_pieces::add(std::string_view text) {
    const std::size_t start = texts_.size() - overrun;
    places_.push_back({static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(text.size())});
    texts_.insert(start, text);
    longest_ = std::max(longest_, text.size());
}

bit_members::bit_members(std::string_view number_key, std::string_view names_key,
                         const bit_namer& namer, unsigned width)
    : names_by_nibble_(
          pieces_for(std::size_t{width} / 4 * 16, [&](json_writer& json, std::uint32_t number) {
              write_bit_names(json, namer, (number % 16) << (number / 16 * 4));
          })) {
    keys_.add(concat("\"", number_key, "\":"));
    keys_.add(concat(",\"", names_key, "\":["));
    longest_ = 2 * keys_.longest() + number_room + width / 4 * names_by_nibble_.longest();
}

[[gnu::flatten, gnu::noinline]] char* bit_members::write(char* out,
                                                         std::uint32_t bits) const noexcept {
    out = keys_.write<32>(write_decimal(keys_.write<32>(out, 0), bits), 1);
    std::size_t first_piece = 0;
    for (std::uint32_t rest = bits; rest != 0; rest >>= 4U, first_piece += 16)
        out = names_by_nibble_.write<64>(out, first_piece + (rest & 0xFU));
    // The bracket takes the place of the last name's comma.
    return copy_fixed(bits != 0 ? out - 1 : out, "],", 2);
}

rights_pieces::rights_pieces(const bit_namer& namer) : any("mask", "rights", namer, 32) {
    std::vector<char> text(any.longest() + text_pieces::overrun);
    for (const spelled_mask& slot : usual_masks)
        usual.add({text.data(), any.write(text.data(), slot.mask)});
}

control_pieces::control_pieces() : any_("control", "control_names", bit_namer::control(), 16) {
    std::vector<char> text(room());
    for (unsigned bits = 0; bits <= usual_bits; bits += control_flags::dacl_present) {
        if ((bits & ~usual_bits) != 0) continue;
        usual_.add({text.data(), any_.write(text.data(), bits | control_flags::self_relative)});
    }
}

json_pieces::json_pieces()
    : last_known_rid(known_rids().back().rid),
      ace_heads(pieces_for(256, write_head_piece)),
      known_sids(pieces_for(secdesc::known_sids().size(), write_known_sid_piece)),
      known_names(pieces_for(secdesc::known_sids().size(), write_known_name_piece)),
      flags("flags", "flag_names", bit_namer::flags(ace_type::allowed), 8),
      filter_flags("flags", "flag_names", bit_namer::flags(ace_type::access_filter), 8),
      label_rights("mask", "rights", bit_namer::rights(object_kind::unknown, ace_role::label), 32),
      rights_by_kind_(all_kinds().size()) {}

json_pieces::~json_pieces() {
    for (const auto& rights : rights_by_kind_) delete rights.load();
}

[[gnu::noinline]] const json_pieces& json_pieces::get() {
    static const json_pieces pieces;
    return pieces;
}

[[gnu::noinline]] const rights_pieces& json_pieces::rights_of(object_kind kind) const {
    if (static_cast<std::size_t>(kind) >= rights_by_kind_.size()) kind = object_kind::unknown;
    auto& shared = rights_by_kind_[static_cast<std::size_t>(kind)];
    const rights_pieces* existing = shared.load(std::memory_order_acquire);
    if (existing != nullptr) return *existing;
    auto made = std::make_unique<const rights_pieces>(bit_namer::rights(kind));
    return shared.compare_exchange_strong(existing, made.get()) ? *made.release() : *existing;
}

}  // namespace secdesc
