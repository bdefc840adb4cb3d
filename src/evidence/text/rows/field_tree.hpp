// The named fields that a strict reader has found, in the objects that hold them. A row is an
// object that stands for one thing, such as an event or a file, with the groups inside it. Fields
// are held until their outermost row ends, since a name may come after its descriptor, but never
// much more than limits::escaped_size of them.
#pragma once

#include "evidence/text/place.hpp"
#include "evidence/text/rows/fields.hpp"

#include <functional>

namespace secdesc {

enum class scope_kind : std::uint8_t { group, row };

struct field {
    const field_rule* rule;  ///< Null if its name means nothing.
    std::string name;
    std::size_t scope;
    std::size_t start;  ///< Of its text in the tree. In a list that starts with the label.
    std::size_t value_start;
    std::size_t end;
    bool is_list_item;  ///< It is whole lines of free text, which the next line may go on with.

    [[nodiscard]] bool means(meaning wanted) const noexcept {
        return rule != nullptr && rule->means == wanted;
    }
};

struct field_scope {
    std::string name;
    std::size_t parent;
    /// The innermost row that it is or lies in. Row 0 holds all that lies in no other.
    std::size_t row;
};

class field_tree {
public:
    /// `on_rows` gets the tree each time that it is about to be emptied.
    explicit field_tree(std::function<void(const field_tree&)> on_rows);

    void open(std::string_view name, scope_kind kind);
    void close();

    /// Adds a field to the innermost open scope. A value that is itself JSON, XML or an event's
    /// message adds its own fields instead.
    void add(std::string_view name, const text_line& value);

    /// Adds a field as it is.
    void add_field(std::string_view name, const field_rule* rule, const text_line& value);

    /// `lines` start with the label, and the value starts at `value_start` in them.
    void add_list_item(std::string_view name, const field_rule* rule, const text_line& lines,
                       std::size_t value_start);

    /// Hands over the fields and forgets them. Open scopes stay open.
    void flush();

    /// Forgets the fields, since another reader has taken their text.
    void discard() noexcept { fields_.clear(); }

    [[nodiscard]] const std::vector<field>& fields() const noexcept { return fields_; }
    [[nodiscard]] const std::vector<field_scope>& scopes() const noexcept { return scopes_; }
    [[nodiscard]] text_line text_of(const field& each) const noexcept {
        return part(each.start, each.end);
    }
    [[nodiscard]] text_line value_of(const field& each) const noexcept {
        return part(each.value_start, each.end);
    }

private:
    [[nodiscard]] text_line part(std::size_t start, std::size_t end) const noexcept;
    bool expand(std::string_view name, const text_line& value);
    void fold_named_value();
    void fold_bare_value();
    void flush_if_full();
    void drop_closed_scopes();

    std::function<void(const field_tree&)> on_rows_;
    located_text text_;
    std::vector<field> fields_;
    std::vector<field_scope> scopes_;
    std::size_t current_ = 0;
    std::size_t last_kept_scope_ = 0;  // Up to it, each scope is the parent of the next.
    std::size_t names_size_ = 0;
    std::size_t nesting_ = 0;  // Of documents inside values.

    // The outermost row of a document inside a value is more of the row that holds the value.
    bool joins_next_row_ = false;
};

}  // namespace secdesc
