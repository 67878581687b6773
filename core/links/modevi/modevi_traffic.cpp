#include "core/links/modevi/modevi_traffic.h"

#include "core/base/text/ascii.h"
#include "core/links/modevi/modevi_text.h"
#include "core/protocols/modevi/bare.h"
#include "core/protocols/modevi/payload.h"
#include "core/protocols/modevi/sections.h"

namespace wilco::links {
namespace {

/// In the order of modevi::PayloadKind.
constexpr std::array contentOfKind{Content::PlainText, Content::Pdu, Content::File, Content::Tape};
constexpr qsizetype maxLabelCharacters = 4000;

} // namespace

Part toBarePart(const modevi::Message& message, const QString& name) {
    return {
        name, toByteArray(message.characters), {{u"select"_qs, QString(QChar::fromLatin1(message.select))}}};
}

std::optional<modevi::Message> bareMessageIn(const Part& part) {
    const QString select = part.details[u"select"].toString();
    if (select.isEmpty())
        return std::nullopt;
    return modevi::Message{select.front().toLatin1(), toOctets(asOctets(part.octets))};
}

Result<modevi::Message> toModeViMessage(const Job& job) {
    const auto content = std::ranges::find(contentOfKind, job.content);
    if (content == contentOfKind.end() || job.parts.size() != 1)
        return failWith(ErrorCode::Unsupported,
                        ModeViText::tr("A Mode VI message carries one text, PDU, file or tape."));
    if (job.content == Content::PlainText || job.content == Content::Tape)
        if (std::optional<modevi::Message> bare = bareMessageIn(job.parts[0]))
            return modevi::forSending(std::move(*bare));
    // A tape that was received says its own tracks.
    const int tracks = job.details[u"tracks"].toInt(job.parts[0].details[u"tracks"].toInt());
    return modevi::pack({.kind = static_cast<modevi::PayloadKind>(content - contentOfKind.begin()),
                         .octets = toOctets(asOctets(job.parts[0].octets)),
                         .name = job.parts[0].name.toStdString(),
                         .precedence = job.precedence,
                         .classification = job.classification,
                         .tracks = tracks == 7 ? modevi::Tracks::Seven : modevi::Tracks::Nine});
}

Result<Arrival> toArrival(const modevi::Message& message) {
    const modevi::Payload payload = WILCO_TRY(modevi::unpack(message));
    Arrival arrival{.content = contentOfKind.at(static_cast<std::size_t>(payload.kind))};
    QString name;
    if (arrival.content == Content::File || arrival.content == Content::Tape) {
        name = payload.name.empty() && message.isTape() ? u"tape.tap"_qs
                                                        : toQString(text::safeFileName(payload.name));
        if (!payload.unmarked) {
            arrival.details[u"precedence"] = toQString(payload.precedence);
            arrival.details[u"classification"] = toQString(payload.classification);
        }
    }
    arrival.parts = {payload.bare ? toBarePart(message, name) : Part{name, toByteArray(payload.octets)}};
    if (arrival.content == Content::Tape) {
        arrival.details[u"tracks"] = static_cast<int>(payload.tracks);
        arrival.parts[0].details[u"tracks"] = static_cast<int>(payload.tracks);
    }
    if (!payload.label.empty())
        arrival.details[u"label"] = toQString(payload.label).left(maxLabelCharacters);
    if (message.select != modevi::selectText)
        arrival.details[u"select"] = QString(QChar::fromLatin1(message.select));
    if (message.select == modevi::selectFlashCards || message.select == modevi::selectFlashPaperTape)
        arrival.details[u"precedence"] = toQString(Precedence::Flash);
    if (payload.bare && modevi::endsInBinary(message))
        arrival.details[u"problem"] = ModeViText::tr(
            "No MC block ends its binary data, so a trailer may have been read as binary too.");
    return arrival;
}

} // namespace wilco::links
