// The objects of an ntds.dit. The only columns that are read are those named here and in the other
// ntds_ files, and none of them is encrypted or holds password material.
#include "descriptor/core/digits.hpp"
#include "descriptor/core/unicode.hpp"
#include "evidence/stores/directory/ntds_descriptors.hpp"
#include "evidence/stores/directory/ntds_members.hpp"
#include "evidence/stores/directory/readers.hpp"

namespace secdesc {
namespace {

enum class ntds_syntax : std::uint8_t { text, number, sid, bytes, descriptor };

struct ntds_attribute {
    std::string_view column;  ///< "ATT", a letter for the syntax, and the attribute's id.
    std::string_view name;
    ntds_syntax syntax;
};

constexpr auto ntds_attributes = std::to_array<ntds_attribute>({
    {"ATTj131073", "instanceType", ntds_syntax::number},
    {"ATTr589970", "objectSid", ntds_syntax::sid},
    {"ATTr590433", "sIDHistory", ntds_syntax::sid},
    {"ATTm590045", "sAMAccountName", ntds_syntax::text},
    {"ATTj589922", "primaryGroupID", ntds_syntax::number},
    {"ATTj590574", "groupType", ntds_syntax::number},
    {"ATTj589832", "userAccountControl", ntds_syntax::number},
    {"ATTj589974", "adminCount", ntds_syntax::number},
    {"ATTm131532", "lDAPDisplayName", ntds_syntax::text},
    {"ATTk589972", "schemaIDGUID", ntds_syntax::bytes},
    {"ATTk589973", "attributeSecurityGUID", ntds_syntax::bytes},
    {"ATTm590048", "defaultSecurityDescriptor", ntds_syntax::text},
    {"ATTm590164", "rightsGuid", ntds_syntax::text},
    {"ATTj591180", "validAccesses", ntds_syntax::number},
    {"ATTp131353", own_descriptor_attribute, ntds_syntax::descriptor},
    {"ATTp592006", "msDS-AllowedToActOnBehalfOfOtherIdentity", ntds_syntax::descriptor},
    {"ATTp592024", "msDS-GroupMSAMembership", ntds_syntax::descriptor},
});

/// A stored value in the form that LDAP gives it.
std::string ldap_value(ntds_syntax syntax, byte_span stored) {
    std::string value;
    if (syntax == ntds_syntax::text) append_text_from_utf16(value, stored);
    if (syntax == ntds_syntax::number && stored.size() == 4)
        value = std::to_string(number_at<std::uint32_t>(stored, 0));
    if (syntax == ntds_syntax::sid) value = as_text(sid_from_ntds(stored).view().bytes());
    if (syntax == ntds_syntax::bytes) value = as_text(stored);
    return value;
}

/// Reports the damage in one table.
struct table_damage {
    directory_output& output;
    std::string_view table;

    void operator()(std::uint64_t offset, const std::string& fault) const {
        output.send_damage(table, offset, fault);
    }
};

class ntds_reader {
public:
    ntds_reader(ese_file& file, const ese_catalog& catalog, ese_table& datatable,
                directory_output& output)
        : output_(output),
          datatable_(datatable),
          report_{output, "datatable"},
          tree_(datatable),
          members_(file, catalog, table_damage{output, "link_table"}),
          descriptors_(file, catalog, table_damage{output, "sd_table"}),
          is_row_read_(tree_.nodes().size()) {
        for (const ntds_attribute& each : ntds_attributes)
            columns_.emplace_back(each, datatable.column(each.column));
    }

    void read() {
        learn_domains();
        const auto on_row = [this](const ese_row& row, const ese_node& place) {
            read_row(row, place.offset);
        };
        datatable_.for_each_row(on_row, report_);
    }

private:
    void learn_domains() {
        for (const auto& [id, name] : tree_.netbios_names()) {
            const ntds_tree::node* const partition = tree_.find(id);
            if (partition == nullptr) continue;
            directory_entry cross_reference;
            cross_reference.add("nCName", tree_.path_of(*partition).dn);
            cross_reference.add("nETBIOSName", name);
            output_.domains().learn(cross_reference);
        }
        for (const ntds_tree::node& each : tree_.nodes()) {
            // A domain's SID has four sub-authorities. learn() ignores other such SIDs.
            if (each.is_deleted || tree_.sid_of(each).size() != 4) continue;
            directory_entry domain;
            domain.add("dn", tree_.path_of(each).dn);
            domain.add("objectSid", as_text(tree_.sid_of(each).bytes()));
            output_.domains().learn(domain);
        }
    }

    void read_row(const ese_row& row, std::uint64_t offset) {
        if (!row.number(id_)) return report_(offset, "a row has no id");
        const ntds_tree::node* const node = tree_.find(row.id(id_));
        if (node == nullptr) return;
        const auto index = static_cast<std::size_t>(node - tree_.nodes().data());
        if (is_row_read_[index])
            return report_(offset, concat("a second row has the id ", std::to_string(node->id)));
        is_row_read_[index] = true;
        if (!node->is_object) return;

        const directory_entry entry = entry_of_row(row, *node, offset);
        for (const auto& [attribute, column] : columns_) {
            if (attribute.syntax != ntds_syntax::descriptor) continue;
            const bool is_sent = send_descriptors(entry, row, attribute.name, column, offset);
            if (!is_sent && attribute.name == own_descriptor_attribute) output_.send_bare(entry);
        }
    }

    directory_entry entry_of_row(const ese_row& row, const ntds_tree::node& node,
                                 std::uint64_t offset) {
        directory_entry entry;
        const auto report = [&](std::string_view part, std::string_view fault) {
            if (fault.empty()) return;
            entry.add_warning(concat(part, ": ", fault));
            report_(offset, concat("row ", std::to_string(node.id), ", ", part, ": ", fault));
        };
        const ntds_tree::path path = tree_.path_of(node);
        entry.add("dn", path.dn);
        if (!path.is_whole) report("name", "its chain of parents is broken or too long");
        if (node.is_deleted) entry.add("isDeleted", "TRUE");
        report("objectClass", add_classes(entry, row));
        for (const auto& [each, column] : columns_) {
            const ntds_attribute& attribute = each;
            if (attribute.syntax == ntds_syntax::descriptor) continue;
            const auto add = [&](byte_span stored) {
                const std::string value = ldap_value(attribute.syntax, stored);
                if (value.empty() && !stored.empty())
                    report(attribute.name, "a value is malformed");
                entry.add(attribute.name, value);
            };
            report(attribute.name, datatable_.read(row, column, add));
        }
        members_.add_to(entry, node.id, tree_);
        return entry;
    }

    /// Returns why they cannot be read, or nothing.
    std::string_view add_classes(directory_entry& entry, const ese_row& row) {
        std::vector<std::string_view> names;
        const std::string_view fault = datatable_.read(row, classes_, [&](byte_span id) {
            names.push_back(tree_.class_name(number_at<std::uint32_t>(id, 0)));
        });
        if (!fault.empty()) return fault;
        // The most specific class comes first here, and last in LDAP. Without it none is given.
        if (names.empty()) return {};
        if (names.front().empty()) {
            entry.add_warning("its class is not in the database's schema");
            return {};
        }
        std::reverse(names.begin(), names.end());
        for (const std::string_view name : names) entry.add("objectClass", name);
        return {};
    }

    /// False if the column is null.
    bool send_descriptors(const directory_entry& entry, const ese_row& row,
                          std::string_view attribute, const ese_column& column,
                          std::uint64_t offset) {
        bool is_sent = false;
        const std::string_view fault = datatable_.read(row, column, [&](byte_span value) {
            if (std::exchange(is_sent, true)) return;
            record& found = output_.begin(attribute);
            // Windows 2000 kept each descriptor in its object's row, and an upgrade leaves it there
            // for a while.
            if (value.size() == sizeof(std::uint64_t)) {
                descriptors_.assign(found, number_at<std::uint64_t>(value, 0));
            } else {
                output_.out().set_bytes(value);
            }
            output_.send(entry);
        });
        if (fault.empty()) return is_sent;
        output_.begin(attribute).origin.offset = offset;
        output_.out().set_failure({errc::damaged, "datatable", fault});
        output_.send(entry);
        return true;
    }

    directory_output& output_;
    ese_table& datatable_;
    table_damage report_;
    ese_column id_ = datatable_.column("DNT_col");
    ese_column classes_ = datatable_.column("ATTc0");
    std::vector<std::pair<ntds_attribute, ese_column>> columns_;
    ntds_tree tree_;
    ntds_members members_;
    ntds_descriptors descriptors_;
    std::vector<bool> is_row_read_;  // For each node of the tree.
};

result<void> require_directory(const ese_catalog& catalog, const ese_table& datatable) {
    constexpr auto needed =
        std::to_array<std::string_view>({"DNT_col", "PDNT_col", "OBJ_col", "ATTp131353"});
    const auto has_column = [&datatable](std::string_view name) {
        return datatable.column(name).id != 0;
    };
    if (std::all_of(needed.begin(), needed.end(), has_column)) return {};
    if (catalog.damage.empty()) {
        return error{
            .code = errc::binary_input,
            .cause = "this is an ESE database, but not an ntds.dit: it holds no directory"};
    }
    const std::string& fault = catalog.damage.front().second;
    return error{.code = errc::damaged, .field = "ESE catalog", .detail = fault};
}

}  // namespace

result<void> read_ntds(const byte_source& source, directory_output& output) {
    result<ese_file> file = ese_file::open(source);
    if (!file) return file.error();
    const ese_catalog catalog = read_ese_catalog(*file);
    ese_table datatable(*file, catalog, "datatable");
    if (result<void> usable = require_directory(catalog, datatable); !usable) return usable;

    const auto warn = [&output](std::string text) {
        output.out().notify(notice_level::warning, std::move(text));
    };
    if (!file->has_sound_header()) warn("the database's header fails its checksum");
    if (!file->is_clean())
        warn("the database is dirty: its logs hold newer data, which is not read");
    for (const auto& [offset, fault] : catalog.damage)
        output.send_damage("ESE catalog", offset, fault);

    datatable.index_long_values(table_damage{output, "datatable's long values"});

    ntds_reader(*file, catalog, datatable, output).read();

    if (const auto& pages = file->altered_pages(); !pages.empty()) {
        warn(concat("the checksum fails on ", counted(pages.size(), "page"),
                    ", of which the first is page ", std::to_string(*pages.begin()),
                    ": what was read from them may have been altered"));
    }
    return {};
}

}  // namespace secdesc
