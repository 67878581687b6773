#include "core/station/kinds/message_reader.h"

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/compression.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/fax/fax_file.h"
#include "core/station/kinds/memo/memo_reading.h"
#include "core/station/kinds/vmf/forms.h"

namespace wilco::station {
namespace {

using header::Format;
using store::Kind;

QString addressesText(const std::vector<header::Address>& addresses) {
    QStringList names;
    for (const header::Address& address : addresses)
        names.append(toQString(address.text()));
    return names.join(u", ");
}

QString stampText(const header::Stamp& stamp) {
    const auto time = stamp.dtg.time();
    const QString text = time ? isoText(*time) : StationText::tr("an impossible date");
    return stamp.extension ? StationText::tr("%1, extension %2").arg(text).arg(*stamp.extension) : text;
}

using ExpandedBody = tl::expected<QByteArray, delivery::Refusal>;

ExpandedBody expandedBody(const header::Pdu& pdu, std::size_t index) {
    return delivery::bodyOf(pdu, index).map([](const Octets& body) { return toByteArray(body); });
}

Reading readExpanded(const vmf::Catalogue& catalogue, const header::Pdu& pdu, std::size_t index,
                     ExpandedBody body, int depth);

/// Each layer of a forward can be as large as the whole, so it is let go before the next is opened.
Reading readAndRelease(const vmf::Catalogue& catalogue, header::Pdu& pdu, std::size_t index, int depth) {
    ExpandedBody body = expandedBody(pdu, index);
    if (body) {
        pdu.messages[index].userData = Octets();
        pdu.trailing = Octets();
    }
    return readExpanded(catalogue, pdu, index, std::move(body), depth);
}

/// The inner header's requests are not ours to answer (D1 5.6.4.2), nor are its faults ours to refuse.
Reading readForward(const vmf::Catalogue& catalogue, QByteArray body, int depth) {
    Reading reading{.kind = Kind::Forward};
    if (depth == 0)
        reading.file = Part{u"forwarded.pdu"_qs, body};
    if (depth >= maxForwardDepth) {
        reading.refusal = {header::CantproReason::TooManyRepeats,
                           fmt::format("It is forwarded more than the limit of {} times.", maxForwardDepth)};
        return reading;
    }
    header::Decoded inner = header::decodePdu(asOctets(body));
    body.clear();
    if (inner.fault) {
        reading.refusal = {header::CantproReason::FieldContentInvalid,
                           "The forwarded PDU is unreadable. " + inner.fault->message};
        return reading;
    }
    const header::Pdu& pdu = inner.pdu;
    reading.lines = {
        {StationText::tr("Original from"), pdu.originator ? toQString(pdu.originator->text()) : QString()},
        {StationText::tr("Original to"), addressesText(pdu.recipients)}};
    for (std::size_t index = 0; index < pdu.messages.size(); ++index) {
        // Were all opened, nested and compressed concatenations would multiply without bound.
        constexpr qint64 enoughOctets = qint64{1024} * 1024;
        const header::Message& message = pdu.messages[index];
        const bool opened =
            index == 0 || (message.format != Format::Forwarded && reading.unpacked < enoughOctets);
        const Reading part = opened ? readAndRelease(catalogue, inner.pdu, index, depth + 1)
                                    : Reading{.subject = toQString(header::nameOf(message.format))};
        reading.innerMarking = std::max({reading.innerMarking, message.classification, part.innerMarking});
        reading.innerPrecedence =
            std::max({reading.innerPrecedence, message.precedence, part.innerPrecedence});
        const auto perishes = earliest(delivery::perishesAt(message), part.innerPerishes);
        if (index == 0 || !perishes || (reading.innerPerishes && perishes > reading.innerPerishes))
            reading.innerPerishes = perishes;
        reading.unpacked += part.unpacked;
        reading.lines.append({StationText::tr("Forwarded message"), part.subject});
        reading.lines.append({StationText::tr("Markings"),
                              label(message.precedence) + u", "_qs + label(message.classification), 1});
        for (Line line : headerLines(pdu, index) + part.lines) {
            ++line.depth;
            reading.lines.append(std::move(line));
        }
        if (part.refusal && part.kind == Kind::Forward)
            reading.refusal = part.refusal;
        else if (part.refusal)
            reading.lines.append({StationText::tr("Problem"), toQString(part.refusal->why), 1});
        if (index == 0) {
            reading.subject =
                part.kind == Kind::Forward ? part.subject : StationText::tr("Fwd: %1").arg(part.subject);
        }
        if (pdu.messages.size() == 1)
            reading.text = part.text;
        else if (!part.text.isEmpty())
            reading.lines.append({StationText::tr("Text"), part.text, 1});
        reading.enclosed += part.enclosed;
        reading.attachments += part.attachments;
    }
    return reading;
}

Reading readBody(const vmf::Catalogue& catalogue, const header::Message& message, QByteArray body,
                 int depth) {
    const QString name = toQString(message.fileName.value_or(""));
    switch (message.format) {
    case Format::Vmf: return readForm(catalogue, message.vmf, asOctets(body));
    case Format::Forwarded: return readForward(catalogue, std::move(body), depth);
    case Format::BinaryFile:
        return name == faxFileName ? readPart(Kind::Fax, {name, body})
                                   : readMemoOrFile({name, body}, message.precedence);
    default: break;
    }
    Reading reading = readPart(Kind::Data, {name, body});
    reading.subject = (toQString(header::nameOf(message.format)) + u' ' + name).simplified();
    return reading;
}

Reading readExpanded(const vmf::Catalogue& catalogue, const header::Pdu& pdu, std::size_t index,
                     ExpandedBody body, int depth) {
    const header::Message& message = pdu.messages[index];
    // Expansion may have gone all the way before it failed.
    const qint64 octets = body ? body->size() : qint64{header::maxExpandedOctets};
    const QByteArray head = (body ? *body : toByteArray(message.userData)).left(maxShownText + 1);
    Reading reading{.kind = Kind::Data};
    if (!body)
        reading.refusal = body.error();
    else if (!message.response)
        reading = readBody(catalogue, message, std::move(*body), depth);
    reading.unpacked += octets;
    if (reading.refusal && reading.text.isEmpty())
        reading.text = preview(head, false);
    if (reading.subject.isEmpty())
        reading.subject = toQString(header::summaryOf(pdu)).simplified();
    return reading;
}

} // namespace

Reading readMessage(const vmf::Catalogue& catalogue, const header::Pdu& pdu, std::size_t index) {
    return readExpanded(catalogue, pdu, index, expandedBody(pdu, index), 0);
}

Reading readForwarded(const vmf::Catalogue& catalogue, const QByteArray& pdu) {
    return readForward(catalogue, pdu, 0);
}

Reading readPart(Kind kind, const Part& part) {
    Reading reading = readAsItIs(kind, part);
    if (kind == Kind::Plain)
        readRecordHeading(reading, part.octets);
    return reading;
}

QString releaseMarkingOf(const header::Message& message) {
    QStringList release;
    if (message.releaseText)
        release.append(toQString(*message.releaseText));
    for (const std::uint16_t country : message.releaseCountries)
        release.append(QString::number(country));
    return release.join(u", ");
}

QList<Line> headerLines(const header::Pdu& pdu, std::size_t index) {
    const header::Message& message = pdu.messages[index];
    QList<Line> lines;
    if (message.stamp)
        lines.append({u"DTG"_qs, stampText(*message.stamp)});
    if (message.operation != header::Operation::Operation)
        lines.append({StationText::tr("Purpose"), label(message.operation)});
    if (const QString release = releaseMarkingOf(message); !release.isEmpty())
        lines.append({StationText::tr("Release marking"), release});
    if (message.perishability)
        lines.append({StationText::tr("Perishes"), stampText({*message.perishability, std::nullopt})});
    for (const header::Reference& reference : message.references)
        lines.append({StationText::tr("Refers to"),
                      toQString(reference.originator.text()) + u", "_qs + stampText(reference.stamp)});
    if (message.security)
        lines.append({StationText::tr("Security group"), StationText::tr("Present, but not verified")});
    return lines;
}

} // namespace wilco::station
