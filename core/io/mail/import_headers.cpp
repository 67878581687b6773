#include "core/base/text/ascii.h"
#include "core/base/text/charsets.h"
#include "core/base/text/scanner.h"
#include "core/base/text/times.h"
#include "core/io/mail/importing.h"
#include "core/protocols/memo/janap.h"

namespace wilco::mail {
namespace {

using memo::FieldId;

/// Undoes what export does to a name or an identifier that mail could not hold.
std::string withoutMadeUpDomain(const std::string& address) {
    if (!address.ends_with(madeUpDomain))
        return address;
    const OwnedText plain(
        g_uri_unescape_string(address.substr(0, address.size() - madeUpDomain.size()).c_str(), nullptr));
    return plain ? validText(plain.get()) : address;
}

void collectNames(InternetAddressList* list, memo::Texts& names) {
    for (int index = 0; index < internet_address_list_length(list); ++index) {
        InternetAddress* entry = internet_address_list_get_address(list, index);
        if (INTERNET_ADDRESS_IS_GROUP(entry)) {
            collectNames(internet_address_group_get_members(INTERNET_ADDRESS_GROUP(entry)), names);
            continue;
        }
        const std::string name = validText(internet_address_get_name(entry));
        // In its ASCII form, which is the one that a mail system can deliver to.
        const std::string address =
            validText(internet_address_mailbox_get_idn_addr(INTERNET_ADDRESS_MAILBOX(entry)));
        names.push_back(name.empty() || address.ends_with(madeUpDomain)
                            ? withoutMadeUpDomain(address)
                            : fmt::format("{} <{}>", name, address));
    }
}

memo::Texts headerValues(GMimeObject* object, const std::string& name) {
    memo::Texts values;
    GMimeHeaderList* headers = g_mime_object_get_header_list(object);
    for (int index = 0; index < g_mime_header_list_get_count(headers); ++index)
        if (GMimeHeader* header = g_mime_header_list_get_header_at(headers, index);
            text::equalIgnoringCase(g_mime_header_get_name(header), name))
            values.push_back(validText(g_mime_header_get_value(header)));
    return values;
}

memo::Texts identifiersIn(GMimeObject* object, const char* header) {
    memo::Texts identifiers;
    for (const std::string& value : headerValues(object, header)) {
        GMimeReferences* references = g_mime_references_parse(nullptr, value.c_str());
        for (int index = 0; references && index < g_mime_references_length(references); ++index)
            identifiers.push_back(
                withoutMadeUpDomain(validText(g_mime_references_get_message_id(references, index))));
        if (references)
            g_mime_references_free(references);
    }
    return identifiers;
}

memo::Texts splitKeywords(const memo::Texts& lists) {
    memo::Texts keywords;
    for (std::string_view rest : lists)
        for (std::size_t end = 0; !rest.empty(); rest.remove_prefix(std::min(end + 1, rest.size())))
            if (const auto word = text::trimmed(rest.substr(0, end = std::min(rest.find(','), rest.size())));
                !word.empty())
                keywords.emplace_back(word);
    return keywords;
}

Result<> takeValues(memo::Memo& memo, FieldId id, memo::Texts values, Notes& notes) {
    if (memo::ruleOf(id).single && values.size() > 1) {
        addNote(notes, {fmt::format("A memo has one {}, so \"{}\" was left out.", toName(id),
                                    text::visible(memo::joined({values.begin() + 1, values.end()}, ", ")))});
        values.resize(1);
    }
    return memo.setTexts(id, values);
}

void takeDate(GMimeMessage* message, memo::Memo& memo, Notes& notes) {
    // Those of RFC 5322. GMime takes any other zone, and none, as UTC.
    constexpr const char* knownZone =
        R"(\d:\d\d\s*([+-]\d{4}|UTC?|GMT|Z|[ECMP][SD]T)(\s+[^+\s-]|\s*\(|\s*$))";
    const memo::Texts written = headerValues(GMIME_OBJECT(message), "Date");
    if (written.empty())
        return;
    const std::string shown = text::visible(written.back());
    GDateTime* const date = g_mime_message_get_date(message);
    if (!date)
        return addNote(notes, {fmt::format("Its date \"{}\" cannot be read, and was left out.", shown)});
    const UtcTime time{std::chrono::seconds(g_date_time_to_unix(date))};
    memo.setDate(FieldId::PostedDate, time);
    if (g_regex_match_simple(knownZone, written.back().c_str(), G_REGEX_CASELESS, {}) == 0)
        addNote(notes, {fmt::format("Its date \"{}\" has no known time zone, and was taken as {}.", shown,
                                    text::militaryTime(time))});
}

/// "SECRET//NOFORN" and "NATO SECRET" are no level of ours, but must not travel as less than the one in them.
void takeMarking(const std::string& marking, memo::Memo& memo, Notes& notes) {
    std::optional<Classification> level;
    std::string words = text::upperCase(marking);
    std::ranges::replace_if(words, [](char c) { return c == ' ' || c == '_'; }, '-');
    for (const auto& [value, word] : namesOf(Classification()))
        if (words.find(text::upperCase(word)) != std::string::npos)
            level = std::max(level.value_or(value), value);
    if (level)
        memo.addVendor(memo::janap::security, std::string(1, memo::securityLetter(*level)));
    if (!fromName<Classification>(std::string_view(marking)))
        addNote(notes,
                {fmt::format("Its marking \"{}\" {}. Check the classification.", text::visible(marking),
                             level ? fmt::format("was taken as {}", toName(*level)) : "is not one of ours")});
}

} // namespace

std::string validText(const char* text) {
    std::string valid = text ? OwnedText(g_utf8_make_valid(text, -1)).get() : "";
    // The controls of ISO-8859-1 are the quotation marks and dashes of the Windows program that wrote them.
    std::string meant;
    for (std::size_t at = 0; at < valid.size(); ++at) {
        if (valid[at] == '\xC2' && static_cast<unsigned char>(valid[at + 1]) < 0xA0)
            meant += text::toUtf8({&valid[++at], 1}, "windows-1252").value_or("?");
        else
            meant += valid[at];
    }
    return meant;
}

Result<> takeHeaders(GMimeMessage* message, memo::Memo& memo, Notes& notes) {
    GMimeObject* object = GMIME_OBJECT(message);
    for (const auto& [id, type] : addressFields) {
        memo::Texts names;
        collectNames(g_mime_message_get_addresses(message, type), names);
        WILCO_TRY(takeValues(memo, id, names, notes));
    }
    takeDate(message, memo, notes);
    if (const std::string subject = validText(g_mime_message_get_subject(message)); !subject.empty())
        memo.addString(FieldId::Subject, subject);
    for (const auto& [id, header] : identifierFields)
        WILCO_TRY(takeValues(memo, id, identifiersIn(object, header), notes));
    for (const auto& [id, word] : namesOf(FieldId()))
        if (const std::string header = textHeaderOf(id); !header.empty())
            WILCO_TRY(takeValues(memo, id,
                                 id == FieldId::Keywords ? splitKeywords(headerValues(object, header))
                                                         : headerValues(object, header),
                                 notes));
    for (const std::string& marking : headerValues(object, classificationHeader))
        takeMarking(marking, memo, notes);
    return {};
}

} // namespace wilco::mail
