#pragma once

#include "core/protocols/vmf/entry.h"

namespace wilco::vmf {

/// Reads what the positions of a form mean. Their "plot" may name fields that come after them, so it is
/// checked once the form is whole.
class MeaningReader {
public:
    explicit MeaningReader(Source& source) : m_source(source) {}

    /// Call it for each position field, in the order of the form.
    void note(Entry& position);
    /// Sets each Field::meaning, and is then ready for the next form.
    void finish(Form& form);

private:
    using Groups = std::vector<const std::vector<Field>*>;

    void finish(std::vector<Field>& fields, Groups& groups, Form& form);

    Source& m_source;
    /// Each position's "plot", or null, and where it stands.
    std::vector<std::pair<const text::Json*, std::string>> m_noted;
    std::size_t m_next = 0;
};

} // namespace wilco::vmf
