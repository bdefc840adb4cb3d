#include "questions/diff/volume_pairs.hpp"

#include "descriptor/core/ascii.hpp"
#include "descriptor/core/short_list.hpp"
#include "descriptor/core/unicode.hpp"

#include <secdesc/text.hpp>

#include <algorithm>

namespace secdesc {
namespace {

struct case_volume {
    volume_key key;
    const name_tree* tree;
    const record_source* source;
    std::string location;  ///< Of its file, in upper case.
    std::string path;      ///< The part of that below its host's folder.
    /// The tree's root, or else what the location shows: a drive, or whose hive it is.
    std::string label;
    bool is_the_input = false;  ///< It is of the only file of its case.
    std::uint32_t group = no_id;
};

using volume_list = std::vector<case_volume*>;
template <class Value>
using both = std::array<Value, 2>;

/// Finds the things that are alone under their key on both sides.
template <class Item, class KeyOf>
std::vector<both<Item>> match_by(const both<std::vector<Item>>& sides, KeyOf key_of) {
    std::map<std::invoke_result_t<KeyOf, Item>, both<std::vector<Item>>> by_key;
    for (const std::size_t side : {0U, 1U}) {
        for (const Item& each : sides[side]) by_key[key_of(each)][side].push_back(each);
    }
    std::vector<both<Item>> matches;
    for (const auto& [key, items] : by_key) {
        if (items[0].size() == 1 && items[1].size() == 1)
            matches.push_back({items[0][0], items[1][0]});
    }
    return matches;
}

std::string label_of(const name_tree& tree, std::string_view location, std::string_view top) {
    if (!tree.root().empty()) return tree.root();
    const std::string_view name = file_name_of(location);
    if (tree.space() == name_space::file) {
        const char drive = matches_glob("?_$MFT", name) ? name[0] : drive_letter_of(location);
        return drive == '\0' ? "" : concat(to_upper(drive), ":");
    }
    if (tree.space() != name_space::key) return {};
    std::string_view user = profile_of(location);
    if (user.empty() && (iequals(name, "NTUSER.DAT") || iequals(name, "UsrClass.dat"))) {
        const std::string_view folder = from(folder_of(location), top.size());
        user = file_name_of(folder.substr(0, folder.size() - 1));
    }
    return folded(user.empty() ? std::string(name) : concat(user, "/", name));
}

bool has_windows_folder(const name_tree& tree) {
    node_id node = name_tree::root_node;
    for (const std::string_view component : {"", "Windows", "System32"})
        node = node == no_id ? no_id : tree.find(node, component, false);
    return node != no_id;
}

std::size_t shared_last_components(std::string_view one, std::string_view other) noexcept {
    const auto end = std::mismatch(one.rbegin(), one.rend(), other.rbegin(), other.rend()).first;
    return static_cast<std::size_t>(std::count(one.rbegin(), end, '/'));
}

using volume_score = std::tuple<bool, bool, std::size_t, bool>;

/// How much speaks for the two being one volume. Nothing if they cannot be.
std::optional<volume_score> score_of(const case_volume& one, const case_volume& other) {
    const bool have_labels = !one.label.empty() && !other.label.empty();
    if (have_labels && one.label != other.label) {
        // Two files that were named for the comparison are a pair, wherever they lie.
        const bool have_roots = !one.tree->root().empty() && !other.tree->root().empty();
        if (have_roots || !one.is_the_input || !other.is_the_input) return std::nullopt;
    }
    return volume_score{have_labels && one.label == other.label,
                        has_windows_folder(*one.tree) && has_windows_folder(*other.tree),
                        shared_last_components(one.location, other.location),
                        one.source->volume == other.source->volume};
}

/// Whether the two are partners for little more than the lack of others. A drive's letter says
/// little about a listing, since a host may have several of one drive.
bool is_guess(const case_volume& one, const case_volume& other) {
    if (!one.label.empty() && !other.label.empty() && one.label != other.label) return true;
    const bool is_same_hive = one.tree->space() == name_space::key && one.label == other.label;
    return !(one.is_the_input && other.is_the_input) && !is_same_hive &&
           !(has_windows_folder(*one.tree) && has_windows_folder(*other.tree)) &&
           file_name_of(one.location) != file_name_of(other.location);
}

/// Null if none can be the partner, or if several fit equally well.
case_volume* best_partner(const case_volume& volume, const volume_list& candidates) {
    case_volume* best = nullptr;
    std::optional<volume_score> highest;
    for (case_volume* const each : candidates) {
        const std::optional<volume_score> score = score_of(volume, *each);
        if (score && score >= highest) best = score == highest ? nullptr : each;
        highest = std::max(highest, score);
    }
    return best;
}

/// Whether two of the volumes have an object of one name, and so are no parts of one listing.
bool have_rivals(const volume_list& volumes) {
    std::set<std::string> names;
    for (const case_volume* const each : volumes.size() > 1 ? volumes : volume_list{}) {
        const name_tree& tree = *each->tree;
        if (tree.space() == name_space::none) return true;
        for (node_id node = 0; node < tree.size(); ++node) {
            if (tree.object_at(node) == no_id) continue;
            const std::string_view value = tree.is_value(node) ? tree.text_of(node) : "\n";
            if (!names.insert(folded(concat(tree.path_of(node, '\\'), "\n", value))).second)
                return true;
        }
    }
    return false;
}

bool have_other_names(const case_host& one, const case_host& other) noexcept {
    return !one.name.empty() && !other.name.empty() && one.name != other.name;
}

/// One host's volumes in one case.
struct host_side {
    const case_host* host = nullptr;
    volume_list volumes{};
    bool has_objects = false;  ///< Otherwise it has only events.
    bool has_partner = false;
};

class volume_pairer {
public:
    volume_pairs run(const both<const detail::model_state*>& models) && {
        for (const std::size_t side : {0U, 1U}) find_volumes(*models[side], side);
        pair_hosts();
        add_note("these are compared although their names differ", unlike_);
        for (const std::size_t side : {0U, 1U}) {
            add_notes(side);
            for (const case_volume& each : volumes_[side])
                found_.groups[side][each.key] = each.group != no_id ? each.group : group_count_++;
        }
        return std::move(found_);
    }

private:
    void find_volumes(const detail::model_state& model, std::size_t side) {
        const object_table& objects = model.objects;
        std::set<volume_key> keys;
        for (object_id id = 0; id < objects.size(); ++id) {
            const bool is_compared = objects[id].security != no_id &&
                                     objects.tree_of(id).space() != name_space::directory;
            if (is_compared) keys.insert(keys.end(), volume_key_of(objects[id]));
        }
        const host_map& hosts = host_map_of(*model.accounts);
        for (const volume_key& key : keys) {
            const auto [source_number, tree_number, is_of_events] = key;
            const record_source& source = objects.sources()[source_number];
            const name_tree& tree = objects.trees()[tree_number];
            const std::string location = hosts.locations().of(source.file).value_or("");
            const bool is_the_input = std::get<0>(*keys.begin()) == std::get<0>(*keys.rbegin()) &&
                                      folder_of(location) == model.top_folder;
            const host_id owner = model.owners[source_number];
            host_side& own = hosts_[side][owner];
            own.host = owner == no_host ? &nameless_ : &model.hosts[owner];
            own.has_objects = own.has_objects || !is_of_events;
            own.volumes.push_back(&volumes_[side].emplace_back(case_volume{
                key, &tree, &source, folded(location),
                folded(from(location, model.top_folder.size() + own.host->folder.size())),
                label_of(tree, location, model.top_folder), is_the_input}));
        }
    }

    /// Pairs the hosts that pass the test, and that are alone under their key.
    template <class Test, class KeyOf>
    void pair_hosts_by(Test is_candidate, KeyOf key_of) {
        both<std::vector<host_side*>> candidates;
        for (const std::size_t side : {0U, 1U}) {
            for (auto& [id, each] : hosts_[side]) {
                if (is_candidate(each)) candidates[side].push_back(&each);
            }
        }
        for (const auto& [before, after] : match_by(candidates, key_of)) {
            if (before->has_partner || after->has_partner ||
                !may_be_partners(*before->host, *after->host))
                continue;
            before->has_partner = after->has_partner = true;
            if (have_other_names(*before->host, *after->host))
                unlike_.insert(concat(before->host->name, " with ", after->host->name));
            pair_volumes_of({before->volumes, after->volumes});
        }
    }

    /// Hosts of different names are one only if a machine was renamed, or if nothing else is there.
    [[nodiscard]] bool may_be_partners(const case_host& before,
                                       const case_host& after) const noexcept {
        return !have_other_names(before, after) || are_only_hosts_ ||
               (before.id && before.id == after.id);
    }

    void pair_hosts() {
        const auto any = [](const host_side&) { return true; };
        const auto alone = [](const host_side*) { return 0; };
        are_only_hosts_ = true;
        pair_hosts_by([](const host_side& each) { return each.has_objects; }, alone);
        pair_hosts_by(any, alone);
        are_only_hosts_ = false;
        const auto has_name = [](const host_side& each) { return !each.host->name.empty(); };
        pair_hosts_by(has_name, [](const host_side* each) { return each->host->name; });
        pair_hosts_by(has_name, [](const host_side* each) {
            return std::pair(each->host->name, each->host->id);
        });
        pair_hosts_by(has_name, [](const host_side* each) {
            return std::pair(each->host->name, each->host->folder);
        });
        pair_hosts_by([](const host_side& each) { return !each.has_partner && each.has_objects; },
                      [](const host_side* each) { return folded(each->host->folder); });
    }

    void pair_volumes_of(const both<volume_list>& of_host) {
        std::map<std::pair<name_space, bool>, both<volume_list>> by_space;
        for (const std::size_t side : {0U, 1U}) {
            for (case_volume* const each : of_host[side])
                by_space[{each->tree->space(), std::get<2>(each->key)}][side].push_back(each);
        }
        for (const auto& [space, volumes] : by_space) {
            const auto place = [](const case_volume* each) {
                return std::tuple(each->path, each->label, each->source->volume);
            };
            for (const auto& [before, after] : match_by(volumes, place))
                before->group = after->group = group_count_++;
            pair_by_score(volumes);
            pool_listings(volumes);
        }
    }

    void pair_by_score(const both<volume_list>& volumes) {
        constexpr std::size_t most_scores = 4'000'000;
        if (volumes[0].size() > most_scores / std::max<std::size_t>(volumes[1].size(), 1)) return;
        for (case_volume* const before : volumes[0]) {
            case_volume* const after =
                before->group == no_id ? best_partner(*before, volumes[1]) : nullptr;
            if (after == nullptr || after->group != no_id ||
                best_partner(*after, volumes[0]) != before)
                continue;
            before->group = after->group = group_count_++;
            note_if_guessed(*before, *after);
        }
    }

    /// One listing may have been saved in several files, with other names each time.
    void pool_listings(const both<volume_list>& volumes) {
        std::map<std::string_view, both<volume_list>> by_label;
        for (const std::size_t side : {0U, 1U}) {
            for (case_volume* const each : volumes[side])
                by_label[each->label][side].push_back(each);
        }
        const auto is_left = [](const case_volume* each) { return each->group == no_id; };
        for (const auto& [label, alike] : by_label) {
            const auto can_pool = [&](const volume_list& list) {
                return std::ranges::any_of(list, is_left) && !have_rivals(list);
            };
            if (!std::ranges::all_of(alike, can_pool)) continue;
            note_if_guessed(**std::ranges::find_if(alike[0], is_left),
                            **std::ranges::find_if(alike[1], is_left));
            for (const volume_list& list : alike) {
                for (case_volume* const each : list)
                    each->group = std::min(each->group, group_count_);
            }
            ++group_count_;
        }
    }

    void note_if_guessed(const case_volume& before, const case_volume& after) {
        if (is_guess(before, after))
            unlike_.insert(concat(before.source->file, " with ", after.source->file));
    }

    void add_notes(std::size_t side) {
        std::set<std::string> hosts;
        std::map<std::string, bool> is_file_paired;
        for (const auto& [id, each] : hosts_[side]) {
            const case_host& alone = *each.host;
            if (!each.has_partner)
                hosts.insert(!alone.name.empty()    ? alone.name
                             : alone.folder.empty() ? "./"
                                                    : alone.folder);
            for (const case_volume* const volume : each.has_partner ? each.volumes : volume_list{})
                is_file_paired[volume->source->file] |= volume->group != no_id;
        }
        std::set<std::string> files;
        for (const auto& [file, is_paired] : is_file_paired) {
            if (!is_paired) files.insert(file);
        }
        const std::string alone = concat(
            " of the ", side == 0 ? "first" : "second",
            " input have no partner in the other, so their objects are compared with nothing");
        add_note("these hosts" + alone, hosts);
        add_note("these files" + alone, files);
    }

    void add_note(std::string_view what, const std::set<std::string>& names) {
        constexpr std::size_t most_named = 6;
        if (!names.empty())
            found_.notes.push_back(concat(what, ": ", short_list(names, most_named)));
    }

    const case_host nameless_{};
    both<std::deque<case_volume>> volumes_;
    both<std::map<host_id, host_side>> hosts_;
    std::set<std::string> unlike_;  // Pairs that the examiner should look at.
    bool are_only_hosts_ = false;
    std::uint32_t group_count_ = 0;
    volume_pairs found_;
};

}  // namespace

volume_pairs pair_volumes(const detail::model_state& before, const detail::model_state& after) {
    return volume_pairer().run({&before, &after});
}

}  // namespace secdesc
