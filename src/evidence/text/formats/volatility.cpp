// The output of Volatility's printkey: a line of tab-separated columns for each value, with a dump
// of its bytes below.
#include "descriptor/core/ascii.hpp"
#include "evidence/text/formats/container.hpp"
#include "evidence/text/rows/objects.hpp"

#include <secdesc/registry_location.hpp>

namespace secdesc {
namespace {

class volatility final : public container {
public:
    using container::container;

    bool continues(const text_line& line) override {
        const std::string_view text = line.text();
        if (!is_hex(char_at(text, 0)) || !is_hex(char_at(text, 1)) || char_at(text, 2) != ' ') {
            scanner_.flush();
            return false;
        }
        if (!is_secret_) scanner_.scan(line, context_);
        return true;
    }

    /// The columns are time, offset, type, key, name, data and whether it is volatile.
    bool takes(const text_line& line) override {
        // Its header must not start a table, since the dumps are no cells.
        if (line.text().starts_with("Last Write Time\tHive Offset\t"))
            return !may_hold_ace(line.text());
        const std::size_t type_start = line.text().substr(0, 128).find("\tREG_");
        if (type_start == npos) return false;
        std::string_view rest = from(line.text(), type_start + 1);
        const bool is_text = take_until(rest, '\t').ends_with("_SZ");
        const std::string_view key = take_until(rest, '\t');
        const std::string_view name = take_until(rest, '\t');
        const std::string_view columns = line.text().substr(0, line.text().size() - rest.size());
        if (!contains(key, "\\") || may_hold_ace(columns)) return false;
        const std::string value(name == "(Default)" ? "" : name);
        context_ = registry_context(std::string(key), value, is_text);
        is_secret_ = locate_registry_value(key, value).is_secret;
        scanner_.flush();
        if (!is_secret_) scanner_.scan(line.part(rest), context_);
        return true;
    }

private:
    value_context context_;
    bool is_secret_ = false;
};

}  // namespace

std::unique_ptr<container> make_volatility(const text_readers& readers, bool /*is_named*/) {
    return std::make_unique<volatility>(readers);
}

}  // namespace secdesc
