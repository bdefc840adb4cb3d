#include "evidence/stores/directory/ese_file.hpp"

#include "descriptor/core/digits.hpp"

namespace secdesc {
namespace {

constexpr std::uint32_t ese_magic = 0x89abcdef;
constexpr std::uint32_t clean_shutdown = 3;
constexpr std::size_t largest_small_page = 8192;
constexpr std::array<std::uint32_t, 5> ese_page_sizes{2048, 4096, 8192, 16384, 32768};

namespace header_field {
constexpr std::size_t magic = 4;
constexpr std::size_t file_type = 12;
constexpr std::size_t state = 52;
constexpr std::size_t page_size = 236;
}  // namespace header_field

namespace page_field {
constexpr std::size_t tree = 24;
constexpr std::size_t tag_count = 34;
constexpr std::size_t flags = 36;
}  // namespace page_field

namespace page_flag {
constexpr std::uint32_t leaf = 0x2;
constexpr std::uint32_t space_tree = 0x20;
constexpr std::uint32_t new_row_format = 0x800;
constexpr std::uint32_t new_checksum = 0x2000;
}  // namespace page_flag

namespace node_flag {
constexpr unsigned deleted = 0x2;
constexpr unsigned shares_key = 0x4;
}  // namespace node_flag

std::uint32_t xor_of_words(byte_span bytes, std::uint32_t sum) noexcept {
    for (std::size_t at = 0; at + 4 <= bytes.size(); at += 4)
        sum ^= detail::load<std::uint32_t>(&bytes[at]);
    return sum;
}

bool has_old_checksum(byte_span page) noexcept {
    return number_at<std::uint32_t>(page, 0) == xor_of_words(slice(page, 4), ese_magic);
}

bool has_page_checksum(byte_span page, std::uint32_t number) noexcept {
    if ((number_at<std::uint32_t>(page, page_field::flags) & page_flag::new_checksum) == 0) {
        return has_old_checksum(page);
    }
    return number_at<std::uint32_t>(page, 0) == xor_of_words(slice(page, 8), number);
}

/// The oldest files leave the size out.
std::uint32_t page_size_of(byte_span header) noexcept {
    const auto size = number_at<std::uint32_t>(header, header_field::page_size);
    return size != 0 ? size : 4096;
}

/// The header's page at `offset`. Empty if there is none.
byte_vector read_ese_header(const byte_source& source, std::uint32_t offset) {
    byte_vector header = read_bytes(source, offset, ese_page_sizes.back());
    const std::uint32_t size = page_size_of(header);
    const bool is_known_size =
        std::find(ese_page_sizes.begin(), ese_page_sizes.end(), size) != ese_page_sizes.end();
    const bool is_header = is_ese_file(header) && is_known_size && (offset == 0 || offset == size);
    header.resize(is_header && header.size() >= size ? size : 0);
    return header;
}

/// A page's array of tags, each of which leads to a node.
class ese_page {
public:
    ese_page(byte_span bytes, std::uint64_t offset) noexcept : bytes_(bytes), offset_(offset) {}

    [[nodiscard]] std::uint32_t tree() const noexcept {
        return number_at<std::uint32_t>(bytes_, page_field::tree);
    }
    [[nodiscard]] bool has(std::uint32_t flag) const noexcept {
        return (number_at<std::uint32_t>(bytes_, page_field::flags) & flag) != 0;
    }
    [[nodiscard]] bool has_room_for_tags() const noexcept {
        return tag_count() != 0 && header_size() + 4 * tag_count() <= bytes_.size();
    }

    /// Gives the live nodes, and returns how many others cannot be read.
    [[nodiscard]] std::size_t for_each_node(ese_node_sink on_node) const {
        const std::size_t reserved_tags =
            number_at<std::uint16_t>(bytes_, page_field::tag_count) >> 12U;
        std::size_t room = body().size();  // Nodes do not overlap, so together they fit.
        std::size_t unreadable = 0;
        const std::size_t first_node = std::max<std::size_t>(reserved_tags, 1);
        for (std::size_t index = first_node; index < tag_count(); ++index) {
            const tag each = tag_at(index);
            if ((each.flags & node_flag::deleted) != 0) continue;
            const std::optional<ese_node> node =
                each.bytes.size() <= room ? node_of(each) : std::nullopt;
            if (!node) {
                ++unreadable;
                continue;
            }
            room -= each.bytes.size();
            on_node(*node);
        }
        return unreadable;
    }

private:
    struct tag {
        byte_span bytes;  ///< Empty if it leads outside the page.
        unsigned flags;
    };

    [[nodiscard]] bool is_large() const noexcept { return bytes_.size() > largest_small_page; }
    [[nodiscard]] std::size_t header_size() const noexcept { return is_large() ? 80 : 40; }
    [[nodiscard]] std::size_t tag_count() const noexcept {
        return number_at<std::uint16_t>(bytes_, page_field::tag_count) & 0xFFFU;
    }
    [[nodiscard]] byte_span body() const noexcept {
        return slice(bytes_, header_size(), bytes_.size() - header_size() - 4 * tag_count());
    }

    [[nodiscard]] ese_layout layout() const noexcept {
        if (is_large()) return ese_layout::large_page;
        return has(page_flag::new_row_format) ? ese_layout::small_page : ese_layout::old_page;
    }

    [[nodiscard]] tag tag_at(std::size_t index) const noexcept {
        const std::size_t at = bytes_.size() - 4 - 4 * index;
        const unsigned mask = is_large() ? 0x7FFF : 0x1FFF;
        const unsigned size = number_at<std::uint16_t>(bytes_, at) & mask;
        const unsigned offset_and_flags = number_at<std::uint16_t>(bytes_, at + 2);
        const byte_span bytes = slice(body(), offset_and_flags & mask, size);
        const unsigned flag_word =
            is_large() ? number_at<std::uint16_t>(bytes, 0) : offset_and_flags;
        return {bytes.size() == size ? bytes : byte_span{}, flag_word >> 13U};
    }

    [[nodiscard]] std::optional<ese_node> node_of(const tag& source) const noexcept {
        byte_reader reader(source.bytes);
        const bool shares_key = (source.flags & node_flag::shares_key) != 0;
        const std::size_t shared_size = shares_key ? reader.read<std::uint16_t>() & 0x1FFFU : 0;
        ese_node node{.key_start = slice(tag_at(0).bytes, 0, shared_size), .layout = layout()};
        node.key_end = reader.take(reader.read<std::uint16_t>() & 0x1FFFU);
        if (!reader.ok() || node.key_start.size() != shared_size) return std::nullopt;
        node.data = reader.rest();
        node.offset = offset_ + static_cast<std::uint64_t>(node.data.data() - bytes_.data());
        return node;
    }

    byte_span bytes_;
    std::uint64_t offset_;
};

}  // namespace

bool is_ese_file(byte_span start) noexcept {
    return number_at<std::uint32_t>(start, header_field::magic) == ese_magic;
}

ese_file::ese_file(const byte_source& source, byte_span header)
    : source_(&source),
      page_size_(page_size_of(header)),
      is_clean_(number_at<std::uint32_t>(header, header_field::state) == clean_shutdown),
      has_sound_header_(has_old_checksum(header)) {}

result<ese_file> ese_file::open(const byte_source& source) {
    byte_vector header = read_ese_header(source, 0);
    for (const std::uint32_t size : ese_page_sizes) {
        if (!header.empty() && has_old_checksum(header)) break;
        byte_vector copy = read_ese_header(source, size);
        if (!copy.empty() && (header.empty() || has_old_checksum(copy))) header = std::move(copy);
    }
    if (header.empty())
        return error{errc::damaged, "ESE header", "it is cut short, or gives no known page size"};
    if (number_at<std::uint32_t>(header, header_field::file_type) != 0) {
        return error{errc::binary_input, {}, "this is an ESE file, but not a database"};
    }
    return ese_file(source, header);
}

std::uint64_t ese_file::offset_of(std::uint32_t page) const noexcept {
    return (std::uint64_t{page} + 1) * page_size_;
}

std::string_view ese_file::load_page(std::uint32_t number, byte_vector& page) {
    if (number == 0) return "does not exist";
    if (offset_of(number) + page_size_ > source_->size()) return "lies past the end of the file";
    if (source_->read(offset_of(number), page) != page.size()) return "cannot be read";
    if (!ese_page(page, 0).has_room_for_tags())
        return all_zero(page) ? "is all zeros" : "has a bad header";
    if (page_size_ <= largest_small_page && !has_page_checksum(page, number))
        altered_pages_.insert(number);
    return {};
}

void ese_file::walk(std::uint32_t root, ese_node_sink on_node, ese_damage_sink on_damage) {
    const std::uint64_t page_count =
        std::min<std::uint64_t>(source_->size() / page_size_, UINT32_MAX);
    std::vector<bool> is_visited(static_cast<std::size_t>(page_count));
    std::vector<std::uint32_t> pending{root};
    byte_vector bytes(page_size_);
    std::optional<std::uint32_t> tree;
    const auto add_child = [&pending](const ese_node& node) {
        pending.push_back(number_at<std::uint32_t>(node.data, 0));
    };
    while (!pending.empty()) {
        const std::uint32_t number = pending.back();
        pending.pop_back();
        const auto report = [&](std::string_view fault) {
            on_damage(offset_of(number), concat("page ", std::to_string(number), " ", fault));
        };
        const bool is_repeat = number < is_visited.size() && is_visited[number];
        if (number < is_visited.size()) is_visited[number] = true;
        const std::string_view fault = is_repeat ? "is reached twice" : load_page(number, bytes);
        if (!fault.empty()) {
            report(fault);
            continue;
        }
        const ese_page page(bytes, offset_of(number));
        if (!tree) tree = page.tree();
        if (page.tree() != *tree || page.has(page_flag::space_tree)) {
            report("belongs to another tree");
            continue;
        }
        const auto first_child = static_cast<std::ptrdiff_t>(pending.size());
        const std::size_t unreadable =
            page.for_each_node(page.has(page_flag::leaf) ? on_node : add_child);
        std::reverse(pending.begin() + first_child, pending.end());
        if (unreadable != 0)
            report(concat("has ", counted(unreadable, "node"), " that cannot be read"));
    }
}

}  // namespace secdesc
