#include "core/station/kinds/message_reader.h"

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/compression.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/plotting.h"

namespace wilco::station {
namespace {

QString stampText(const header::Stamp& stamp) {
    const auto time = stamp.dtg.time();
    const QString text = time ? isoText(*time) : StationText::tr("an impossible date");
    return stamp.extension ? StationText::tr("%1, extension %2").arg(text).arg(*stamp.extension) : text;
}

using ExpandedBody = tl::expected<QByteArray, delivery::Refusal>;

ExpandedBody expandedBody(const header::Pdu& pdu, std::size_t index) {
    return delivery::bodyOf(pdu, index).map([](const Octets& body) { return toByteArray(body); });
}

Reading readBody(ReceivedBody body) {
    for (const MessageType& type : messageTypes())
        if (type.readBody)
            if (std::optional<Reading> reading = type.readBody(body))
                return std::move(*reading);
    return readAsItIs(fileKind, body.asFile());
}

Reading readExpanded(const vmf::Catalogue& catalogue, const header::Pdu& pdu, std::size_t index,
                     ExpandedBody body, int depth) {
    const header::Message& message = pdu.messages[index];
    // Expansion may have gone all the way before it failed.
    const qint64 octets = body ? body->size() : qint64{header::maxExpandedOctets};
    const QByteArray head = (body ? *body : toByteArray(message.userData)).left(maxShownText + 1);
    Reading reading{.kind = dataKind};
    if (!body)
        reading.refusal = body.error();
    else if (!message.response)
        reading = readBody({catalogue, message, std::move(*body), depth});
    reading.unpacked += octets;
    if (reading.refusal)
        reading.plots.clear();
    completePlots(reading.plots, pdu, index);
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

Reading readAndRelease(const vmf::Catalogue& catalogue, header::Pdu& pdu, std::size_t index, int depth) {
    ExpandedBody body = expandedBody(pdu, index);
    if (body) {
        pdu.messages[index].userData = Octets();
        pdu.trailing = Octets();
    }
    return readExpanded(catalogue, pdu, index, std::move(body), depth);
}

Reading readPart(const store::Kind& kind, const Part& part) {
    const MessageType& type = typeOf(kind);
    return type.readPart ? type.readPart(part) : readAsItIs(kind, part);
}

ArrivalFindings takeOnePart(Context&, store::Message& message, const links::Arrival& arrival) {
    const Reading reading = readPart(message.kind, arrival.parts.value(0));
    message.subject = reading.subject;
    mergeInto(message.details, reading.details);
    mergeInto(message.details, arrival.details);
    return {.text = reading.plainText(), .within = reading.innerMarking};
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
