#include "core/protocols/vmf/catalogue.h"

#include "core/base/text/encoding.h"
#include "core/base/text/scanner.h"
#include "core/protocols/vmf/body.h"
#include "core/protocols/vmf/editions.h"
#include "core/protocols/vmf/value.h"

#include <nlohmann/json.hpp>

namespace wilco::vmf {
namespace {

using SharedForm = std::shared_ptr<const Form>;

constexpr std::size_t maxForms = 5000;

constexpr std::pair<const char*, std::string_view> shippedFiles[]{
#include "shipped_dictionaries.inc"
};

const std::vector<SharedForm>& shippedForms() {
    static const std::vector<SharedForm> all = [] {
        std::vector<SharedForm> forms;
        for (const auto& [file, contents] : shippedFiles)
            for (Form& form : parseDictionary(file, asOctets(contents)).forms) {
                form.shipped = true;
                forms.push_back(std::make_shared<const Form>(std::move(form)));
            }
        return forms;
    }();
    return all;
}

bool sameMessage(const Form& a, const Form& b) {
    return a.identity == b.identity && (!a.edition || !b.edition || a.edition == b.edition);
}

/// Only the editions of one message may share an id.
bool clash(const Form& a, const Form& b) {
    return sameMessage(a, b) || (text::equalIgnoringCase(a.id, b.id) && a.identity != b.identity);
}

std::vector<const Form*> oldestFirst(std::vector<const Form*> forms) {
    std::ranges::stable_sort(forms, {}, &Form::edition);
    return forms;
}

std::string editionsText(const std::vector<const Form*>& forms) {
    std::string list;
    for (const Form* form : forms)
        list.append(list.empty() ? "" : ", ").append(editionText(*form->edition));
    return list;
}

Catalogue::Choice chooseByBody(const std::vector<const Form*>& editions, OctetView body) {
    const Form* chosen = nullptr;
    std::string reading;
    for (const Form* form : editions) {
        const DecodedBody decoded = decodeBody(*form, body);
        if (decoded.fault || !decoded.problems.empty())
            continue;
        if (!chosen) {
            chosen = form;
            reading = decoded.text();
        } else if (decoded.text() != reading) {
            return {chosen,
                    fmt::format("Its header names no edition. It is shown as edition {}, but it also fits "
                                "edition {}, which reads it otherwise.",
                                editionText(*chosen->edition), editionText(*form->edition))};
        }
    }
    return {chosen ? chosen : editions.front(), {}};
}

bool givesWay(const SharedForm& form) {
    return form->shipped && form->id != freeTextId;
}

} // namespace

Catalogue::Catalogue() : m_forms(shippedForms()) {
    for (const auto& [file, contents] : shippedFiles)
        addToDigest(contents);
}

void Catalogue::addToDigest(std::string_view contents) {
    m_digest = m_digest * 31 + std::hash<std::string_view>()(contents);
}

std::vector<Fault> Catalogue::add(const std::string& file, OctetView contents) {
    auto [added, faults] = parseDictionary(file, contents);
    if (m_forms.size() + added.size() > maxForms)
        return {{file, 1, fmt::format("A station may have at most {} forms.", maxForms)}};
    std::vector<SharedForm> forms = m_forms;
    for (Form& form : added) {
        const auto clashes = [&form](const SharedForm& other) { return clash(form, *other); };
        std::erase_if(forms, [&](const SharedForm& other) {
            return givesWay(other) && (clashes(other) || text::equalIgnoringCase(form.id, other->id));
        });
        if (const auto other = std::ranges::find_if(forms, clashes); other != forms.end())
            faults.push_back(
                {file, form.line,
                 fmt::format("\"{}\" has the same {} as \"{}\" in {}, line {}.{}", form.id,
                             sameMessage(form, **other) ? "numbers" : "id", (*other)->id, (*other)->file,
                             (*other)->line,
                             sameMessage(form, **other)
                                 ? " Editions of one message each need their own \"standard_version\"."
                                 : "")});
        else
            forms.push_back(std::make_shared<const Form>(std::move(form)));
    }
    if (faults.empty()) {
        m_forms = std::move(forms);
        addToDigest({reinterpret_cast<const char*>(contents.data()), contents.size()});
    }
    return faults;
}

std::vector<const Form*> Catalogue::forms() const {
    std::vector<const Form*> all;
    all.reserve(m_forms.size());
    for (const SharedForm& form : m_forms)
        all.push_back(form.get());
    return all;
}

Result<const Form*> Catalogue::find(std::string_view name) const {
    constexpr std::size_t longEnough = 400;
    const std::string_view id = name.substr(0, name.find('@'));
    std::vector<const Form*> named;
    for (const SharedForm& form : m_forms)
        if (text::equalIgnoringCase(form->id, id) &&
            (id == name || (form->edition && name.substr(id.size() + 1) == std::to_string(*form->edition))))
            named.push_back(form.get());
    if (named.size() == 1)
        return named.front();
    if (!named.empty())
        return fail(ErrorCode::Invalid, "\"{}\" has the editions {}. Name one, as in {}.", id,
                    editionsText(oldestFirst(named)), nameOf(*named.front()));
    std::string names;
    for (auto form = m_forms.begin(); form != m_forms.end() && names.size() < longEnough; ++form)
        names.append(names.empty() ? "" : ", ").append(nameOf(**form));
    return fail(ErrorCode::NotFound, "There is no form \"{}\". The forms are: {}{}.", name, names,
                names.size() < longEnough ? "" : " and more");
}

std::string Catalogue::nameOf(const Form& form) const {
    const auto sameId = [&form](const SharedForm& other) {
        return text::equalIgnoringCase(other->id, form.id);
    };
    return form.edition && std::ranges::count_if(m_forms, sameId) > 1
               ? fmt::format("{}@{}", form.id, *form.edition)
               : form.id;
}

std::vector<const Form*> Catalogue::editionsOf(std::string_view name) const {
    const auto named =
        std::ranges::find_if(m_forms, [id = name.substr(0, name.find('@'))](const SharedForm& form) {
            return text::equalIgnoringCase(form->id, id);
        });
    return named == m_forms.end() ? std::vector<const Form*>() : numbered((*named)->identity);
}

std::vector<const Form*> Catalogue::numbered(const header::VmfId& identity) const {
    std::vector<const Form*> found;
    for (const SharedForm& form : m_forms)
        if (form->identity == identity)
            found.push_back(form.get());
    return oldestFirst(std::move(found));
}

Catalogue::Choice Catalogue::choose(const header::VmfId& identity,
                                    std::optional<std::uint8_t> standardVersion, OctetView body) const {
    std::vector<const Form*> editions = numbered(identity);
    if (editions.empty() && identity.subtype)
        editions = numbered({identity.fad, identity.number});
    if (editions.empty() && !identity.subtype) {
        for (const SharedForm& form : m_forms)
            if (form->identity.fad == identity.fad && form->identity.number == identity.number)
                editions.push_back(form.get());
        const auto another = [&editions](const Form* form) {
            return form->identity != editions.front()->identity;
        };
        editions = editions.empty() || std::ranges::any_of(editions, another) ? std::vector<const Form*>()
                                                                              : oldestFirst(editions);
    }
    if (editions.empty())
        return {nullptr, fmt::format("No dictionary of this station describes {}.", identity.text())};
    for (const Form* form : editions)
        if (!form->edition || form->edition == standardVersion)
            return {form, {}};
    // A system that has no code for its edition sends 15, as Wilco does.
    if (standardVersion.value_or(header::localStandardVersion) == header::localStandardVersion)
        return editions.size() == 1 ? Choice{editions.front(), {}} : chooseByBody(editions, body);
    return {nullptr,
            fmt::format("It is {} of edition {}, and this station's dictionaries describe only edition {}.",
                        identity.text(), editionText(*standardVersion), editionsText(editions))};
}

const Form& freeTextForm() {
    return *shippedForms().front();
}

Result<Octets> freeTextBody(std::string_view utf8) {
    BitWriter out;
    WILCO_TRY(writeValue(freeTextForm().fields.front(), text::unifyLineEnds(utf8), out));
    return out.finish();
}

} // namespace wilco::vmf
