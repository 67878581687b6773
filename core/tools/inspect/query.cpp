#include "core/tools/inspect/query.h"

#include "core/protocols/47001/header/validate.h"
#include "core/tools/inspect/transfers.h"

#include <QRegularExpression>

namespace wilco::inspect {

Result<> Query::add(Criterion criterion, const QString& value, bool unwanted) {
    static const QRegularExpression messageNumber(uR"(^(?:[Kk]?(\d{1,2})\.)?(\d{1,3})$)"_qs);
    static const QRegularExpression paragraph(uR"(^(?:any|\d+(?:\.\d+)*|table \w+)$)"_qs,
                                              QRegularExpression::CaseInsensitiveOption);
    Term term{.criterion = criterion, .unwanted = unwanted, .text = value};
    if (value.isEmpty())
        return failWith(ErrorCode::Usage,
                        InspectText::tr("The filter \"%1\" needs a value.").arg(toQString(criterion)));
    if (criterion == Criterion::Precedence) {
        term.precedence = WILCO_TRY(fromName<Precedence>(value));
    } else if (criterion == Criterion::Number) {
        const QRegularExpressionMatch match = messageNumber.match(value);
        if (!match.hasMatch())
            return failWith(ErrorCode::Usage,
                            InspectText::tr("\"%1\" is not a message number, such as K02.1.").arg(value));
        term.number = match.captured(2).toUInt();
        if (match.hasCaptured(1))
            term.fad = match.captured(1).toUInt();
    } else if (criterion == Criterion::Violation) {
        if (!paragraph.match(value).hasMatch())
            return failWith(
                ErrorCode::Usage,
                InspectText::tr("\"%1\" is not a paragraph, such as 5.7.2, or the word \"any\".").arg(value));
    } else {
        bool isUrn = false;
        if (const unsigned urn = value.toUInt(&isUrn); isUrn)
            term.number = urn;
    }
    m_terms.push_back(std::move(term));
    return {};
}

Result<QStringList> Query::addTerms(const QStringList& words) {
    QStringList others;
    for (const QString& word : words) {
        const bool unwanted = word.startsWith(u'-');
        const auto criterion = fromName<Criterion>(word.section(u':', 0, 0).mid(unwanted ? 1 : 0));
        if (criterion && word.contains(u':'))
            WILCO_TRY(add(*criterion, word.section(u':', 1), unwanted));
        else
            others.append(word);
    }
    return others;
}

bool Query::meets(const Term& term, const Listed& row, const header::Decoded& decoded) {
    const header::Pdu& pdu = decoded.pdu;
    const auto isText = [&term](const QString& text) {
        return text.compare(term.text, Qt::CaseInsensitive) == 0;
    };
    const auto isUnit = [&](const header::Address& unit) {
        return (unit.urn && unit.urn == term.number) || (unit.name && isText(toQString(*unit.name)));
    };
    switch (term.criterion) {
    case Criterion::From:
        return (pdu.originator && isUnit(*pdu.originator)) || isText(hostIn(row.frame.source));
    case Criterion::Unit:
        return (pdu.originator && isUnit(*pdu.originator)) || std::ranges::any_of(pdu.recipients, isUnit) ||
               std::ranges::any_of(pdu.information, isUnit);
    case Criterion::Number:
        return std::ranges::any_of(pdu.messages, [&term](const header::Message& message) {
            return message.vmf && message.vmf->number == term.number &&
                   (!term.fad || message.vmf->fad == term.fad);
        });
    case Criterion::Precedence:
        // A header that is cut short may end before its precedence.
        return !decoded.fault && std::ranges::any_of(pdu.messages, [&term](const header::Message& message) {
            return !message.undefinedPrecedence && message.precedence == term.precedence;
        });
    case Criterion::Violation:
        if (!row.summary.faulty || isText(u"any"_qs))
            return row.summary.faulty;
        return row.frame.kind == links::FrameKind::Pdu && !decoded.fault &&
               std::ranges::any_of(validate(pdu), [&term](const header::Violation& violation) {
                   return toQString(violation.paragraph + ".")
                       .startsWith(term.text + u'.', Qt::CaseInsensitive);
               });
    }
    return false;
}

bool Query::matches(const Listed& row) const {
    if (m_terms.empty())
        return true;
    const header::Decoded decoded = row.frame.kind == links::FrameKind::Pdu
                                        ? header::decodePdu(asOctets(row.frame.octets))
                                        : header::Decoded();
    std::array<bool, namesOf(Criterion{}).size()> asked{};
    auto met = asked;
    for (const Term& term : m_terms) {
        const bool meetsIt = meets(term, row, decoded);
        if (term.unwanted && meetsIt)
            return false;
        if (!term.unwanted) {
            asked[static_cast<std::size_t>(term.criterion)] = true;
            met[static_cast<std::size_t>(term.criterion)] |= meetsIt;
        }
    }
    return asked == met;
}

} // namespace wilco::inspect
