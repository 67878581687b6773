#include "core/tools/inspect/editing.h"

#include "core/base/text/json.h"
#include "core/base/text/times.h"
#include "core/protocols/47001/header/json.h"

#include <QRegularExpression>
#include <nlohmann/json.hpp>

#include <set>

namespace wilco::inspect {
namespace {

using text::Json;

Json headerJson(const header::Decoded& decoded) {
    Json root = Json::parse(toJson(decoded, {}));
    root.erase("violations");
    root.erase("header_octets");
    return root;
}

void flattenJson(const Json& node, const std::string& path, QList<FieldValue>& fields) {
    if (node.empty()) {
        fields.append({toQString(node.is_array() ? text::elementPath(path, 0) : path), std::nullopt});
    } else if (node.is_object()) {
        for (const auto& [key, member] : node.get_ref<const Json::object_t&>())
            if (key != "note")
                flattenJson(member, text::memberPath(path, key), fields);
    } else if (node.is_array()) {
        for (std::size_t index = 0; index < node.size(); ++index)
            flattenJson(node[index], text::elementPath(path, index), fields);
    } else {
        fields.append({toQString(path), toQString(node.is_string() ? node.get<std::string>() : node.dump())});
    }
}

/// So that one part of a DTG can be set, as no time could say "month 13".
void splitIfTime(Json& node) {
    if (!node.is_string())
        return;
    if (const auto dtg = text::parseTime(node.get<std::string>()).and_then(header::Dtg::fromTime))
        node = {{"year", dtg->year}, {"month", dtg->month},   {"day", dtg->day},
                {"hour", dtg->hour}, {"minute", dtg->minute}, {"second", dtg->second}};
}

/// JSON keeps the members of these groups beside the first, which stands for the group.
void removeMember(Json& object, const std::string& key) {
    object.erase(key);
    if (key == "fad") {
        object.erase("number");
        object.erase("subtype");
    } else if (key == "originator_dtg") {
        object.erase("dtg_extension");
    }
}

/// False if the steps lead nowhere.
bool putAt(Json& node, const QStringList& steps, const Json& value) {
    const bool last = steps.size() == 1;
    bool isIndex = false;
    const std::size_t index = steps.first().toUInt(&isIndex);
    const std::string key = steps.first().toStdString();
    splitIfTime(node);
    if (!node.is_null() && !(isIndex ? node.is_array() : node.is_object()))
        return false;
    const bool exists = isIndex ? index < node.size() : node.contains(key);
    if ((!exists && value.is_null()) || (isIndex && index > node.size()))
        return false;
    if (last && value.is_null()) {
        isIndex ? node.erase(index) : removeMember(node, key);
        return true;
    }
    Json& member = isIndex ? node[index] : node[key];
    if (!last)
        return putAt(member, steps.mid(1), value);
    member = value;
    return true;
}

Result<header::Pdu> pduWith(Json root, const QString& path, const Json& value) {
    static const QRegularExpression separators(uR"([.\[\]])"_qs);
    const QStringList steps = path.split(separators, Qt::SkipEmptyParts);
    const QStringList notFields{u"violations"_qs, u"header_octets"_qs, u"error"_qs, u"notes"_qs};
    if (steps.isEmpty() || steps.size() > 8 || notFields.contains(steps.first()) || steps.last() == u"note" ||
        !putAt(root, steps, value))
        return failWith(ErrorCode::NotFound,
                        InspectText::tr("This PDU has no field \"%1\". Fields are named like %2.")
                            .arg(path, u"messages[0].precedence"_qs));
    return header::pduFromJson(text::printJson(root));
}

Result<> keepSizesTrue(header::Pdu& pdu, const header::Pdu& before, const QString& edited) {
    std::set<std::string> untouched{edited.toStdString()};
    for (const header::Violation& violation : validate(before))
        untouched.insert(violation.field);
    header::Pdu filled = pdu;
    WILCO_TRY(fillSizes(filled));
    for (std::size_t index = 0; index < pdu.messages.size(); ++index)
        if (!untouched.contains(text::elementPath("messages", index) + ".size"))
            pdu.messages[index].size = filled.messages[index].size;
    if (filled.headerSize && !untouched.contains("header_size")) {
        pdu.headerSize = 0;
        pdu.headerSize = static_cast<std::uint16_t>(WILCO_TRY(headerOctets(pdu)));
    }
    return {};
}

} // namespace

QList<FieldValue> headerFields(OctetView pdu) {
    QList<FieldValue> fields;
    flattenJson(headerJson(header::decodePdu(pdu)), {}, fields);
    return fields;
}

Result<Octets> withField(OctetView pdu, const QString& path, const QString& value) {
    const header::Decoded decoded = header::decodePdu(pdu);
    if (decoded.fault)
        return failWith(ErrorCode::Invalid,
                        InspectText::tr("Only a header that can be read can be edited. %1")
                            .arg(toQString(decoded.fault->message)));
    const Json root = headerJson(decoded);
    const Json asText(value.toStdString());
    const Json typed = value.isEmpty() ? Json() : text::parseJson(value.toStdString()).value_or(asText);
    auto edited = pduWith(root, path, typed);
    // Digits may be a name, or octets.
    if (!edited && (typed.is_number() || typed.is_boolean()))
        if (auto second = pduWith(root, path, asText))
            edited = std::move(second);
    header::Pdu result = WILCO_TRY(std::move(edited));
    WILCO_TRY(keepSizesTrue(result, decoded.pdu, path));
    return encodeVerbatim(result);
}

QStringList objectionsTo(OctetView pdu) {
    const header::Decoded decoded = header::decodePdu(pdu);
    if (decoded.fault)
        return {toQString(decoded.fault->message)};
    QStringList sentences;
    for (const header::Violation& violation : validate(decoded.pdu))
        sentences.append(toQString(violation.field + ": " + violation.sentence()));
    return sentences;
}

} // namespace wilco::inspect
