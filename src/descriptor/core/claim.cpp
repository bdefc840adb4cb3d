// Claims in the relative wire form of MS-DTYP 2.4.10.1. Every offset is checked before it is
// followed.
#include "descriptor/core/claim_view.hpp"
#include "descriptor/core/sid_text.hpp"
#include "descriptor/core/unicode.hpp"

namespace secdesc {
namespace {

namespace claim_wire = detail::claim_wire;

constexpr bool has_length(claim_type type) noexcept {
    return type == claim_type::sid || type == claim_type::octets;
}

std::optional<byte_span> string_at(byte_span bytes, std::size_t offset) noexcept {
    const byte_span rest = slice(bytes, offset);
    for (std::size_t index = 0; index < unit_count(rest); ++index) {
        if (unit_at(rest, index) == 0) return rest.first(2 * index);
    }
    return std::nullopt;
}

std::optional<byte_span> value_at(byte_span bytes, claim_type type, std::size_t index) noexcept {
    const std::size_t offset = claim_wire::value(index)(bytes.data());
    if (type == claim_type::string) return string_at(bytes, offset);
    byte_reader reader(slice(bytes, offset));
    const byte_span value =
        has_length(type) ? reader.take_counted() : reader.take(sizeof(std::uint64_t));
    return reader.ok() ? std::optional(value) : std::nullopt;
}

claim_value decode_value(claim_type type, byte_span value) {
    switch (type) {
    case claim_type::int64: return detail::load<std::int64_t>(value.data());
    case claim_type::uint64: return detail::load<std::uint64_t>(value.data());
    case claim_type::boolean: return !all_zero(value);
    case claim_type::string: return from_utf16(value);
    case claim_type::sid: return claim_sid(value);
    default: return byte_vector(value.begin(), value.end());
    }
}

/// Each returns false for a value that the wire form cannot hold.
bool write_value(byte_writer& out, std::uint64_t number) {
    out.write(number);
    return true;
}
bool write_value(byte_writer& out, std::int64_t number) {
    return write_value(out, static_cast<std::uint64_t>(number));
}
bool write_value(byte_writer& out, bool truth) { return write_value(out, std::uint64_t{truth}); }
bool write_value(byte_writer& out, const std::string& text) {
    return write_utf16(out, text) && text.find('\0') == std::string::npos;
}
bool write_value(byte_writer& out, const sid& id) {
    out.write_bytes(id.view().bytes());
    return !id.empty();
}
bool write_value(byte_writer& out, const byte_vector& octets) {
    out.write_bytes(octets);
    return true;
}

bool encode_value(const claim_value& value, byte_vector& bytes) {
    byte_writer out(bytes);
    return std::visit([&out](const auto& held) { return write_value(out, held); }, value);
}

}  // namespace

const claim_type_facts* find_claim_type(unsigned type) noexcept {
    for (const claim_type_facts& facts : claim_types) {
        if (static_cast<unsigned>(facts.type) == type) return &facts;
    }
    return nullptr;
}

std::string_view name_of(claim_type type) noexcept {
    const claim_type_facts* facts = find_claim_type(static_cast<unsigned>(type));
    return facts != nullptr ? facts->name : "unknown";
}

std::optional<claim_view> claim_view::read(byte_span bytes) noexcept {
    if (bytes.size() < claim_wire::header_size) return std::nullopt;
    if (find_claim_type(claim_wire::type(bytes.data())) == nullptr) return std::nullopt;
    const claim_view view(detail::trusted, bytes);
    const std::size_t most_values = (bytes.size() - claim_wire::header_size) / 4;
    if (view.size() > most_values || view.name().empty()) return std::nullopt;
    // Offsets may share a value, which a hostile writer could use to make 64 KiB stand for a
    // gigabyte.
    std::size_t allowance = 4 * bytes.size();
    for (std::size_t index = 0; index < view.size(); ++index) {
        const auto value = value_at(bytes, view.type(), index);
        if (!value || value->size() > allowance) return std::nullopt;
        if (view.type() == claim_type::sid && claim_sid(*value).empty()) return std::nullopt;
        allowance -= value->size();
    }
    return view;
}

byte_span claim_view::name() const noexcept {
    return string_at(bytes_, claim_wire::name(bytes_.data())).value_or(byte_span{});
}

byte_span claim_view::value(std::size_t index) const noexcept {
    return value_at(bytes_, type(), index).value_or(byte_span{});
}

sid claim_sid(byte_span value) noexcept {
    if (const sid_view binary = exact_sid(value)) return binary;
    std::string_view text = as_text(value);
    if (text.ends_with('\0')) text.remove_suffix(1);
    std::array<std::uint8_t, sid_bytes_room> bytes{};
    const sid_scan scan = scan_sid(text, 0, bytes.data());
    if (!scan.fault.empty() || scan.end != text.size()) return {};
    return sid_view{detail::trusted, bytes.data()};
}

void write_claim(byte_writer& out, byte_span name, claim_type type, std::uint32_t flags,
                 const std::vector<byte_vector>& values) {
    const std::size_t start = out.write_zeros(claim_wire::value(values.size()).offset);
    claim_wire::name.set(out.at(start), out.size() - start);
    claim_wire::type.set(out.at(start), static_cast<unsigned>(type));
    claim_wire::flags.set(out.at(start), flags);
    claim_wire::count.set(out.at(start), values.size());
    out.write_bytes(name);
    out.write_zeros(2);
    for (std::size_t index = 0; index < values.size(); ++index) {
        claim_wire::value(index).set(out.at(start), out.size() - start);
        if (has_length(type)) out.write(static_cast<std::uint32_t>(values[index].size()));
        out.write_bytes(values[index]);
        if (type == claim_type::string) out.write_zeros(2);
    }
    out.pad_from(start);
}

result<claim> decode_claim(byte_span data) {
    const auto view = claim_view::read(data);
    if (!view)
        return error{errc::bad_claim, "resource attribute",
                     "its name, type or values are malformed"};
    claim decoded{.name = from_utf16(view->name()), .type = view->type(), .flags = view->flags()};
    for (std::size_t index = 0; index < view->size(); ++index) {
        decoded.values.push_back(decode_value(view->type(), view->value(index)));
    }
    return decoded;
}

result<byte_vector> encode_claim(const claim& attribute) {
    const auto refuse = [&attribute](std::string_view cause) {
        return error{.code = errc::invalid_argument,
                     .field = "claim",
                     .cause = cause,
                     .detail = attribute.name};
    };
    byte_vector name;
    if (attribute.name.empty() || !encode_value(attribute.name, name))
        return refuse("its name is empty or is not text:");
    if (find_claim_type(static_cast<unsigned>(attribute.type)) == nullptr)
        return refuse("its type is unknown:");
    std::vector<byte_vector> values;
    for (const claim_value& value : attribute.values) {
        const bool has_its_type = claim_types[value.index()].type == attribute.type;
        if (!has_its_type || !encode_value(value, values.emplace_back()))
            return refuse("a value is not of its type:");
    }
    byte_vector data;
    {
        byte_writer out(data);
        write_claim(out, name, attribute.type, attribute.flags, values);
    }
    return data;
}

}  // namespace secdesc
