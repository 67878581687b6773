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

    /// Adds the forms of a dictionary file. One with the id of a shipped form, or with its numbers and
    /// edition, takes its place, free text excepted. A file with faults adds nothing.
    std::vector<Fault> add(const std::string& file, OctetView contents);

    /// Free text first, and then in the order of their files.
    [[nodiscard]] std::vector<const Form*> forms() const;

    /// By an id, in any case, or by "id@EDITION", which editions that share an id need.
    [[nodiscard]] Result<const Form*> find(std::string_view name) const;
    /// The shortest name that finds it.
    [[nodiscard]] std::string nameOf(const Form& form) const;
    /// Every edition of the message that `name` is the id of, oldest first.
    [[nodiscard]] std::vector<const Form*> editionsOf(std::string_view name) const;

    /// The form for a received body.
    struct Choice {
        /// Null calls for CANTPRO 15.
        const Form* form = nullptr;
        /// Why there is none, or else what had to be assumed.
        std::string remark;
    };

    /// Among the forms with these very numbers; else those for any subtype; else, for a message that names no
    /// subtype, those of the only subtype with its number. The header's Message Standard Version chooses the
    /// edition. Where it names none, the oldest that the body fits is taken.
    [[nodiscard]] Choice choose(const header::VmfId& identity, std::optional<std::uint8_t> standardVersion,
                                OctetView body) const;

    /// Changes with the text of any dictionary in it.
    [[nodiscard]] std::size_t digest() const { return m_digest; }

private:
    void addToDigest(std::string_view contents);
    [[nodiscard]] std::vector<const Form*> numbered(const header::VmfId& identity) const;

    std::size_t m_digest = 0;
    std::vector<std::shared_ptr<const Form>> m_forms;
};

const Form& freeTextForm();

/// The free-text form's body, transliterated. decodeBody(...).text() is the reverse.
Result<Octets> freeTextBody(std::string_view utf8);

} // namespace wilco::vmf
