#include "report/json_pieces.hpp"

#include "names/kinds.hpp"
#include "names/known_sids.hpp"
#include "report/json_writer.hpp"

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

text_pieces flag_pieces(ace_type type) {
    return pieces_for(256, [type](json_writer& json, std::uint32_t flags) {
        json.key("flags").number(flags);
        json.key("flag_names").open('[');
        write_bit_names(json, bit_namer::flags(type), flags);
        json.close(']');
    });
}

void write_type_piece(json_writer& json, std::uint32_t type) {
    json.key("type").number(type);
    json.key("type_name").word(traits_of(static_cast<ace_type>(type)).name);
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

bit_items::bit_items(const bit_namer& namer, unsigned first_bit)
    : by_nibble_(pieces_for(64, [&](json_writer& json, std::uint32_t number) {
          write_bit_names(json, namer, (number % 16) << (first_bit + number / 16 * 4));
      })) {}

json_pieces::json_pieces()
    : types(pieces_for(256, write_type_piece)),
      flags(flag_pieces(ace_type::allowed)),
      filter_flags(flag_pieces(ace_type::access_filter)),
      known_sids(pieces_for(secdesc::known_sids().size(), write_known_sid_piece)),
      known_names(pieces_for(secdesc::known_sids().size(), write_known_name_piece)),
      control(bit_namer::control(), 0),
      label_rights(bit_namer::rights(object_kind::unknown, ace_role::label), 0),
      standard_rights(bit_namer::rights(object_kind::unknown), 16) {
    std::size_t longest_rights = label_rights.longest();
    for (std::size_t kind = 0; kind < all_kinds().size(); ++kind) {
        specific_rights.emplace_back(bit_namer::rights(static_cast<object_kind>(kind)), 0);
        longest_rights = std::max(longest_rights, specific_rights.back().longest());
    }
    ace_room = types.longest() + std::max(flags.longest(), filter_flags.longest()) +
               longest_rights + standard_rights.longest() + known_sids.longest() +
               known_names.longest() + text_pieces::overrun;
}

const json_pieces& json_pieces::get() {
    static const json_pieces pieces;
    return pieces;
}

}  // namespace secdesc
