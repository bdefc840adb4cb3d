// A command and its options as plain data. Each command describes itself in its own file.
#pragma once

#include <deque>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace secdesc::cli {

class session;

using texts = std::vector<std::string>;

template <class Value>
using choices = std::vector<std::pair<std::string, Value>>;

struct input {
    std::string text;

    /// It was given with -e. Otherwise it names a file, or is a descriptor after all.
    bool is_literal = false;
};

/// A mistake on the command line.
class usage_error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct option {
    std::string name;
    std::string value_name;  ///< Empty for a flag.
    std::string help;
    std::string group;
    std::function<void(const std::string&)> take;
    bool is_repeatable = false;
    bool is_required = false;
    std::string excludes{};  ///< The name of another option.
    std::string needs{};
};

enum class input_kind : unsigned char { none, files, files_and_text };

/// The targets of its options must live as long as it does.
struct command {
    std::string name;
    std::string summary;
    std::string examples;
    std::function<void(session&)> run;
    input_kind inputs = input_kind::files_and_text;

    /// The heading in the help for the options that are added next.
    std::string group = "Options";
    std::deque<option> options{};

    option& on(std::string option_name, std::string value_name, std::string help,
               std::function<void(const std::string&)> take);
    option& add(std::string option_name, std::string value_name, std::optional<std::string>& target,
                std::string help);
    option& add(std::string option_name, std::string value_name, texts& target,
                const std::string& help);
    option& flag(std::string option_name, bool& target, std::string help);

    /// `take` gets the index of the word that was given.
    option& one_of(const std::string& option_name, std::string value_name, const texts& words,
                   const std::string& help, const std::function<void(std::size_t)>& take);

    template <class Value, class Target>
    option& choice(const std::string& option_name, const std::string& value_name, Target& target,
                   const choices<Value>& among, const std::string& help) {
        texts words;
        for (const auto& each : among) words.push_back(each.first);
        return one_of(option_name, value_name, words, help,
                      [among, &target](std::size_t index) { target = among[index].second; });
    }
};

struct parsed_arguments {
    const command* chosen = nullptr;  ///< Null if only help or the version was asked for.
    std::vector<input> inputs{};
    std::string help{};
};

/// Calls the options' `take` functions. Throws usage_error.
parsed_arguments parse_arguments(const std::vector<command>& commands, const std::string& footer,
                                 texts arguments);

}  // namespace secdesc::cli
