#include "front/cli/command.hpp"

#include <algorithm>

namespace secdesc::cli {

option& command::on(std::string option_name, std::string value_name, std::string help,
                    std::function<void(const std::string&)> take) {
    options.push_back(
        {std::move(option_name), std::move(value_name), std::move(help), group, std::move(take)});
    return options.back();
}

option& command::add(std::string option_name, std::string value_name,
                     std::optional<std::string>& target, std::string help) {
    return on(std::move(option_name), std::move(value_name), std::move(help),
              [&target](const std::string& text) { target = text; });
}

option& command::add(std::string option_name, std::string value_name, texts& target,
                     const std::string& help) {
    option& added = on(std::move(option_name), std::move(value_name), help + " (repeatable)",
                       [&target](const std::string& text) { target.push_back(text); });
    added.is_repeatable = true;
    return added;
}

option& command::flag(std::string option_name, bool& target, std::string help) {
    return on(std::move(option_name), "", std::move(help),
              [&target](const std::string&) { target = true; });
}

option& command::one_of(const std::string& option_name, std::string value_name, const texts& words,
                        const std::string& help, const std::function<void(std::size_t)>& take) {
    std::string list;
    for (const std::string& word : words) list += (list.empty() ? "" : ", ") + word;
    return on(option_name, std::move(value_name), help + ": " + list, [=](const std::string& text) {
        const auto found = std::find(words.begin(), words.end(), text);
        if (found == words.end())
            throw usage_error(option_name + ": '" + text + "' is not one of " + list);
        take(static_cast<std::size_t>(found - words.begin()));
    });
}

}  // namespace secdesc::cli
