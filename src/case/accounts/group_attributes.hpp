// What the attributes of a group in the output of whoami mean. A group is enabled only if its row
// has the very phrase for "Enabled group", so a phrase that is not known can never lead to a grant.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace secdesc {

enum class group_use : std::uint8_t { enabled, deny_only, disabled, unknown };

class group_attributes {
public:
    /// Everyone's row has "Mandatory group, Enabled by default, Enabled group" in the file's own
    /// language and code page. Attributes of another shape teach nothing.
    void learn_from_everyone(std::string_view attributes);

    [[nodiscard]] group_use use_of(std::string_view attributes) const;

private:
    std::vector<std::string> of_everyone_;
};

}  // namespace secdesc
