// Joins what the inputs gave into one model.
#include "case/inputs/collection.hpp"
#include "case/model/model_state.hpp"
#include "descriptor/core/ascii.hpp"

namespace secdesc {
namespace {

/// Saved records tell of files that lie elsewhere, so the folder of the inputs may not have them.
std::string top_folder_of(const detail::model_state& model, std::string_view of_inputs) {
    const host_map& hosts = host_map_of(*model.accounts);
    std::optional<std::string> of_sources;
    for (const record_source& source : model.objects.sources()) {
        const std::optional<std::string> location = hosts.locations().of(source.file);
        if (!location) continue;
        of_sources = std::string(common_folder(of_sources.value_or(*location), *location));
    }
    std::string top = of_sources.value_or("/");
    if (of_inputs.empty() || !top.starts_with(of_inputs)) return top;
    return std::string(enter_saved_case(of_inputs, top));
}

void add_hosts(detail::model_state& model, std::string_view folder_of_inputs) {
    const host_map& hosts = host_map_of(*model.accounts);
    model.top_folder = top_folder_of(model, folder_of_inputs);
    for (const host& each : hosts.hosts()) {
        const std::string_view folder =
            each.folders.empty() ? "" : std::string_view(each.folders.front());
        const bool is_below_top = folder.starts_with(model.top_folder);
        model.hosts.push_back(
            {each.name, each.id,
             std::string(is_below_top ? from(folder, model.top_folder.size()) : "")});
    }
    for (const record_source& source : model.objects.sources())
        model.owners.push_back(hosts.choice_for({source.file, source.host}).owner);
}

}  // namespace

void complete_table(object_table& objects, const host_map& hosts) {
    for (source_id id = 0; id < objects.sources().size(); ++id) {
        const record_source& source = objects.sources()[id];
        if (source.host.empty()) objects.set_host(id, std::string(hosts.name_for({source.file})));
    }
    objects.link();
}

bool is_selected(const object_table& objects, object_id id, const record_filter& filter) {
    const bool needs_name = !filter.patterns.empty() && objects.has_name(id);
    return filter.selects(objects[id].kind,
                          needs_name ? std::optional(objects.name_of(id)) : std::nullopt);
}

case_model read_case(const file_tree& files, std::vector<case_input> inputs,
                     const case_options& options, const case_events& events) {
    const input_plan plan(files, std::move(inputs), options.format);
    collection read = collect(
        plan, options,
        {.reading = settings_for(options, reading_purpose::questions), .keeps_records = true},
        events);
    const auto model = std::make_shared<detail::model_state>(
        detail::model_state{.objects = std::move(read.objects),
                            .book = std::move(read.book),
                            .names = options.names,
                            .inputs = std::move(read.inputs)});
    const account_index& accounts = model->accounts.emplace(model->book);
    add_names(model->book.state(detail::trusted), accounts.state(detail::trusted), model->names);
    complete_table(model->objects, host_map_of(accounts));
    add_hosts(*model, plan.top_folder());
    return case_model(model);
}

std::size_t case_model::size() const noexcept { return state_->objects.size(); }

std::size_t case_model::count(const record_filter& filter) const {
    if (filter.kinds.empty() && filter.patterns.empty()) return size();
    std::size_t selected = 0;
    for (object_id id = 0; id < size(); ++id) {
        if (is_selected(state_->objects, id, filter)) ++selected;
    }
    return selected;
}

record case_model::record_at(std::size_t index) const {
    return state_->objects.record_at(static_cast<object_id>(index));
}

std::optional<std::size_t> case_model::parent_of(std::size_t index) const noexcept {
    const object_id parent = state_->objects[static_cast<object_id>(index)].parent;
    return parent == no_id ? std::nullopt : std::optional<std::size_t>(parent);
}

const case_host* case_model::host_of(std::size_t index) const noexcept {
    const auto id = static_cast<object_id>(index);
    const host_id owner = state_->owners[state_->objects[id].source];
    return owner == no_host || state_->objects.is_in_directory(id) ? nullptr
                                                                   : &state_->hosts[owner];
}

std::span<const case_host> case_model::hosts() const noexcept { return state_->hosts; }
const account_book& case_model::book() const noexcept { return state_->book; }
const account_index& case_model::accounts() const noexcept { return *state_->accounts; }
const naming& case_model::names() const noexcept { return state_->names; }
std::span<const input_summary> case_model::inputs() const noexcept { return state_->inputs; }

}  // namespace secdesc
