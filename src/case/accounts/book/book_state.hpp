// What an account_book holds: each statement as its source made it. Nothing is joined until an
// index is built, so the order of the records does not matter.
#pragma once

#include "case/hosts/host_map.hpp"

#include <secdesc/accounts.hpp>

#include <map>
#include <set>
#include <unordered_map>

namespace secdesc {

enum class source_kind : std::uint8_t {
    directory,
    machine,  ///< A SAM or a security policy.
    mention,  ///< An event or a profile, which names accounts but does not define them.
};

/// One machine's or one domain's part of a file.
struct account_source {
    source_kind kind{};
    host_source from{};
    /// A domain's DN, an event's computer, or the name of a machine that gives no SID.
    std::string place{};
    sid authority{};

    friend std::strong_ordering operator<=>(const account_source&, const account_source&) = default;
};

/// What one source says about one SID.
struct account_statement {
    account facts{};
    std::uint32_t source = 0;
    bool is_deleted = false;
    std::string dn{};
};

template <class Value>
using sid_map = std::unordered_map<sid, Value>;

struct statement_key {
    sid id;
    std::uint32_t source;
    bool is_deleted;

    friend bool operator==(const statement_key&, const statement_key&) = default;
};

struct statement_key_hash {
    std::size_t operator()(const statement_key& key) const noexcept {
        return std::hash<sid>{}(key.id) + key.source;
    }
};

struct detail::book_state {
    std::vector<account_source> sources;
    std::map<account_source, std::uint32_t> source_numbers;
    std::deque<account_statement> statements;
    std::unordered_map<statement_key, account_statement*, statement_key_hash> statement_of;
    sid_map<std::string> realm_names;  ///< For naming a stream, which cannot wait for an index.

    std::map<std::string, sid, std::less<>> services;

    // What the host_map is made from.
    source_table files;
    source_table::value_type* last_file = nullptr;
    file_locations locations;
    /// The hives and directory databases that were read to their end, with no damage or warning.
    std::set<std::string, std::less<>> whole_files;

    /// Each with the DN of its forest. The schemas below are made of them.
    std::deque<std::pair<std::string, schema_definition>> definitions;
    directory_schema schema;
    std::map<guid, std::string> guid_names;

    /// By the DN of the forest's root.
    std::map<std::string, directory_schema, std::less<>> forest_schemas;
};

/// Adds all that another book knows, as if its records came after those of `book`.
void append_book(detail::book_state& book, detail::book_state&& later);

/// "DOMAIN\name", or the name alone without a domain. Empty without a name.
std::string qualified_name(std::string_view domain, std::string_view name);

}  // namespace secdesc
