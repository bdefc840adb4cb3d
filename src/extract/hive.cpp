// Registry hives, through libregf.
#include "extract/extraction.hpp"

#include <secdesc/evidence.hpp>

#include <libregf.h>

#include <unordered_set>

namespace secdesc::extract {
namespace {

/// Windows nests keys at most 512 deep.
constexpr std::size_t deepest = 1024;

/// One of a key's two lists, and where its cell states the length.
struct key_list {
    std::string_view name;
    std::uint64_t count_offset;
    int (*get_count)(libregf_key_t*, int*, libregf_error_t**);
};
constexpr key_list subkeys{"subkeys", 20, libregf_key_get_number_of_sub_keys};
constexpr key_list values{"values", 36, libregf_key_get_number_of_values};

/// One of libregf's objects, which its `Free` function releases.
template <class T, int (*Free)(T**, libregf_error_t**)>
class regf_handle {
public:
    regf_handle() noexcept = default;
    regf_handle(const regf_handle&) = delete;
    regf_handle& operator=(const regf_handle&) = delete;
    ~regf_handle() { Free(&held_, nullptr); }

    [[nodiscard]] T* get() const noexcept { return held_; }
    T** put() noexcept { return &held_; }

private:
    T* held_ = nullptr;
};

/// libregf gives bytes in two steps: their size, then themselves. Nothing if either fails.
template <class T, class GetSize, class Get>
std::optional<byte_vector> fetch(T* object, GetSize get_size, Get get) {
    std::size_t size = 0;
    if (get_size(object, &size, nullptr) < 0) return std::nullopt;
    byte_vector bytes(size);
    if (size != 0 && get(object, bytes.data(), size, nullptr) != 1) return std::nullopt;
    return bytes;
}

std::string without_terminator(const byte_vector& bytes) {
    return std::string(as_text(bytes).substr(0, std::max<std::size_t>(bytes.size(), 1) - 1));
}

class hive_walker {
public:
    hive_walker(const std::string& path, extraction& out) : file_(path), out_(out) {}

    void walk(libregf_key_t* key, const std::string& path, std::size_t depth) {
        const record_origin origin{.file = file_.name(), .name = path.empty() ? "\\" : path};
        off64_t offset = 0;
        if (depth > deepest ||
            (libregf_key_get_offset(key, &offset, nullptr) == 1 && !visited_.insert(offset).second)) {
            return out_.complain(origin,
                                 "this key was met before or lies too deep, so it is a loop and is not entered");
        }
        add_key(key, origin);
        add_values(key, origin);
        const int count = count_readable(key, subkeys, origin);
        for (int index = 0; index < count; ++index) {
            regf_handle<libregf_key_t, libregf_key_free> child;
            if (libregf_key_get_sub_key(key, index, child.put(), nullptr) != 1) {
                out_.complain(origin, "subkey " + std::to_string(index) + " cannot be read");
                continue;
            }
            const auto name = fetch(child.get(), libregf_key_get_utf8_name_size, libregf_key_get_utf8_name);
            if (!name) out_.complain(origin, "the name of subkey " + std::to_string(index) + " cannot be read");
            walk(child.get(), path + "\\" + (name ? without_terminator(*name) : "(unreadable name)"), depth + 1);
        }
    }

private:
    std::uint32_t field_of(off64_t cell, std::uint64_t offset) {
        return u32_or_zero(file_.read_at(static_cast<std::uint64_t>(cell) + offset, 4));
    }

    /// libregf gives a broken value as an empty one. It also calls a differencing hive's tombstones corrupted, but
    /// those state that they have no data.
    bool has_lost_data(libregf_value_t* value) {
        constexpr std::uint64_t size_offset = 4;
        off64_t cell = 0;
        return libregf_value_is_corrupted(value, nullptr) != 0 &&
               (libregf_value_get_offset(value, &cell, nullptr) != 1 || field_of(cell, size_offset) != 0);
    }

    /// libregf leaves out the entries that it cannot follow, and libregf_key_is_corrupted holds for sound keys too. So
    /// a loss shows only against the number in the key's cell.
    int count_readable(libregf_key_t* key, const key_list& list, const record_origin& origin) {
        int count = 0;
        off64_t cell = 0;
        if (list.get_count(key, &count, nullptr) != 1 || libregf_key_get_offset(key, &cell, nullptr) != 1) {
            out_.complain(origin, "its " + std::string(list.name) + " cannot be listed");
            return count;
        }
        const std::int64_t stated = field_of(cell, list.count_offset);
        if (count < stated) {
            out_.complain(origin, "only " + std::to_string(count) + " of its " + std::to_string(stated) + " " +
                                      std::string(list.name) + " can be found");
        }
        return count;
    }

    void add_key(libregf_key_t* key, const record_origin& origin) {
        const auto bytes = fetch(key, libregf_key_get_security_descriptor_size, libregf_key_get_security_descriptor);
        if (!bytes) return out_.add_failure(origin, "its descriptor cannot be read");
        if (bytes->empty()) return out_.warn(origin, "it has no descriptor");
        record found({}, object_kind::key);
        found.origin = origin;
        found.assign(salvage(*bytes), *bytes);
        out_.add(found);
    }

    void add_values(libregf_key_t* key, const record_origin& origin) {
        const int count = count_readable(key, values, origin);
        for (int index = 0; index < count; ++index) {
            regf_handle<libregf_value_t, libregf_value_free> value;
            const bool is_open = libregf_key_get_value(key, index, value.put(), nullptr) == 1;
            const auto data = is_open
                                  ? fetch(value.get(), libregf_value_get_value_data_size, libregf_value_get_value_data)
                                  : std::nullopt;
            if (!data || has_lost_data(value.get()))
                out_.complain(origin, "value " + std::to_string(index) + " cannot be read");
            if (data) add_value(value.get(), *data, origin);
        }
    }

    void add_value(libregf_value_t* value, const byte_vector& data, const record_origin& key) {
        const auto add = [&](record found) {
            const auto name = fetch(value, libregf_value_get_utf8_name_size, libregf_value_get_utf8_name);
            found.origin = key;
            found.origin.value = name ? without_terminator(*name) : "(unreadable name)";
            found.kind = kind_of_registry_value(key.name.value_or(""), *found.origin.value);
            // Any bytes can stand in a value, so only one that is meant for a descriptor counts as damaged.
            if (found.is_sound() || found.kind != object_kind::unknown) return out_.add(found);
            out_.warn(found.origin, "it starts like a descriptor, but is none: " + found.problems.front().message());
        };
        if (starts_like_descriptor(data)) {
            record found;
            found.assign(salvage(data), data);
            add(std::move(found));
        } else if (data.size() > 4 && data[1] == 0 && data[2] == ':' && data[3] == 0) {
            static_cast<void>(read_evidence(data, {input_format::text}, add));  // SDDL in UTF-16, or else a path.
        }
    }

    cli::input_file file_;
    extraction& out_;
    std::unordered_set<off64_t> visited_;
};

}  // namespace

void extract_hive(const std::string& path, extraction& out) {
    regf_handle<libregf_file_t, libregf_file_free> file;
    regf_handle<libregf_key_t, libregf_key_free> root;
    if (libregf_file_initialize(file.put(), nullptr) != 1 ||
        libregf_file_open(file.get(), path.c_str(), LIBREGF_OPEN_READ, nullptr) != 1 ||
        libregf_file_get_root_key(file.get(), root.put(), nullptr) != 1) {
        throw cli::failure(path + ": the hive is too damaged to open; 'secdesc carve' can still search its bytes");
    }
    hive_walker(path, out).walk(root.get(), "", 0);
}

}  // namespace secdesc::extract
