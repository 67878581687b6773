#include "core/protocols/vmf/catalogue.h"

#include "core/base/text/encoding.h"
#include "core/base/text/scanner.h"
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

bool clash(const Form& a, const Form& b) {
    return a.identity == b.identity || text::equalIgnoringCase(a.id, b.id);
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
        std::erase_if(forms,
                      [&clashes](const SharedForm& other) { return clashes(other) && givesWay(other); });
        if (const auto other = std::ranges::find_if(forms, clashes); other != forms.end())
            faults.push_back({file, form.line,
                              fmt::format("\"{}\" has the same {} as \"{}\" in {}, line {}.", form.id,
                                          form.identity == (*other)->identity ? "numbers" : "id",
                                          (*other)->id, (*other)->file, (*other)->line)});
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

Result<const Form*> Catalogue::find(std::string_view id) const {
    std::string ids;
    for (const SharedForm& form : m_forms) {
        if (text::equalIgnoringCase(form->id, id))
            return form.get();
        ids.append(ids.empty() ? "" : ", ").append(form->id);
    }
    return fail(ErrorCode::NotFound, "There is no form \"{}\". The forms are: {}.", id, ids);
}

const Form* Catalogue::find(const header::VmfId& identity) const {
    std::vector<const Form*> sameNumber;
    for (const SharedForm& form : m_forms) {
        if (form->identity == identity)
            return form.get();
        if (form->identity.fad == identity.fad && form->identity.number == identity.number)
            sameNumber.push_back(form.get());
    }
    for (const Form* form : sameNumber)
        if (!form->identity.subtype)
            return form;
    return !identity.subtype && sameNumber.size() == 1 ? sameNumber.front() : nullptr;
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
