#pragma once

#include "core/protocols/vmf/dictionary.h"

#include <memory>

namespace wilco::vmf {

inline constexpr std::string_view freeTextId = "free-text";

/// The forms that a station knows. Copies are cheap and share their forms, which never change; a pointer
/// from find() is good for as long as a copy that has the form.
class Catalogue {
public:
    /// Starts with the shipped forms.
    Catalogue();

    /// Adds the forms of a dictionary file. One with the id or the numbers of a shipped form takes its place,
    /// free text excepted. A file with faults adds nothing.
    std::vector<Fault> add(const std::string& file, OctetView contents);

    /// Free text first, and then in the order of their files.
    [[nodiscard]] std::vector<const Form*> forms() const;

    /// Ignores case. The error lists the ids that there are.
    [[nodiscard]] Result<const Form*> find(std::string_view id) const;

    /// The form with these very numbers; else one for any subtype; else, for a message that names no subtype,
    /// the only form with its number. Null calls for CANTPRO 15.
    [[nodiscard]] const Form* find(const header::VmfId& identity) const;

    /// Changes with the text of any dictionary in it.
    [[nodiscard]] std::size_t digest() const { return m_digest; }

private:
    void addToDigest(std::string_view contents);

    std::size_t m_digest = 0;
    std::vector<std::shared_ptr<const Form>> m_forms;
};

const Form& freeTextForm();

/// The free-text form's body, transliterated. decodeBody(...).text() is the reverse.
Result<Octets> freeTextBody(std::string_view utf8);

} // namespace wilco::vmf
