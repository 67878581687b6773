#include "core/station/context/labels.h"

#include "core/base/text/times.h"
#include "core/station/context/context.h"
#include "core/station/context/details.h"
#include "core/station/context/form_words.h"

#include <QLocale>

namespace wilco::station {

QString label(Precedence precedence) {
    return toQString(precedence).toUpper().replace(u'-', u' ');
}

QString label(Classification classification) {
    return toQString(classification).toUpper().replace(u'-', u' ');
}

QString label(delivery::State state) {
    using enum delivery::State;
    switch (state) {
    case Queued: return StationText::tr("Queued");
    case Sent: return StationText::tr("Sent");
    case Received: return StationText::tr("Machine receipt");
    case TimedOut: return StationText::tr("Timed out");
    case Expired: return StationText::tr("Expired");
    case Cancelled: return StationText::tr("Cancelled");
    case Failed: return StationText::tr("Failed");
    default: return toQString(state).toUpper();
    }
}

QString label(header::CantcoReason reason) {
    using enum header::CantcoReason;
    switch (reason) {
    case Communications: return StationText::tr("Communications");
    case Ammunition: return StationText::tr("Ammunition");
    case Personnel: return StationText::tr("Personnel");
    case Fuel: return StationText::tr("Fuel");
    case Terrain: return StationText::tr("Terrain or environment");
    case Equipment: return StationText::tr("Equipment");
    case Tactical: return StationText::tr("Tactical situation");
    case Other: break;
    }
    return StationText::tr("Other");
}

QString label(header::Operation operation) {
    switch (operation) {
    case header::Operation::Operation: break;
    case header::Operation::Exercise: return StationText::tr("Exercise");
    case header::Operation::Simulation: return StationText::tr("Simulation");
    case header::Operation::Test: return StationText::tr("Test");
    }
    return StationText::tr("Operation");
}

QString label(links::Content content) {
    switch (content) {
    case links::Content::Pdu: break;
    case links::Content::PlainText: return StationText::tr("plain record text");
    case links::Content::File: return StationText::tr("files");
    case links::Content::Tape: return StationText::tr("tapes");
    case links::Content::CotEvent: return StationText::tr("Cursor-on-Target events");
    case links::Content::Fax: return StationText::tr("faxes");
    }
    return StationText::tr("VMF messages, memos or files");
}

QString label(links::LinkState state) {
    switch (state) {
    case links::LinkState::Stopped: break;
    case links::LinkState::Down: return StationText::tr("Down");
    case links::LinkState::Up: return StationText::tr("Up");
    case links::LinkState::Fault: return StationText::tr("Fault");
    }
    return StationText::tr("Stopped");
}

QString label(store::Role role) {
    switch (role) {
    case store::Role::Action: break;
    case store::Role::Information: return StationText::tr("Information");
    case store::Role::Broadcast: return StationText::tr("Broadcast");
    case store::Role::Answer: return StationText::tr("Answer");
    case store::Role::Relay: return StationText::tr("Relay");
    }
    return StationText::tr("Action");
}

QString label(store::LogKind kind) {
    using enum store::LogKind;
    switch (kind) {
    case Queued: return StationText::tr("Queued");
    case Sent: return StationText::tr("Sent");
    case Received: return StationText::tr("Received");
    case Answer: return StationText::tr("Answer received");
    case Answered: return StationText::tr("Answer given");
    case Duplicate: return StationText::tr("Duplicate");
    case Rejected: return StationText::tr("Rejected");
    case Alarm: return StationText::tr("Alarm");
    case Link: return StationText::tr("Link");
    case Settings: return StationText::tr("Settings");
    case Station: break;
    }
    return StationText::tr("Station");
}

QString label(store::AlarmKind kind) {
    using enum store::AlarmKind;
    switch (kind) {
    case Flash: return StationText::tr("Urgent traffic");
    case TimedOut: return StationText::tr("No acknowledgment");
    case Overdue: return StationText::tr("Reply overdue");
    case Refused: return StationText::tr("Refused");
    case Failed: return StationText::tr("Not sent");
    case LinkLost: return StationText::tr("Link lost");
    case Link: return StationText::tr("Link alarm");
    case Clearance: return StationText::tr("Above clearance");
    case Reminder: return StationText::tr("Reminder");
    case Conflict: return StationText::tr("Answers conflict");
    case Heard: return StationText::tr("Heard again");
    case Source: return StationText::tr("Unexpected address");
    case Erasure: return StationText::tr("Not yet erased");
    case Store: break;
    }
    return StationText::tr("Database fault");
}

QString folderLabel(const QString& folder) {
    namespace names = store::folder;
    const QHash<QString, QString> labels{{names::inbox, StationText::tr("Inbox")},
                                         {names::needsAction, StationText::tr("Needs action")},
                                         {names::outbox, StationText::tr("Outbox")},
                                         {names::sent, StationText::tr("Sent", "folder")},
                                         {names::drafts, StationText::tr("Drafts")},
                                         {names::templates, StationText::tr("Templates")},
                                         {names::archive, StationText::tr("Archive", "folder")},
                                         {names::rejected, StationText::tr("Rejected", "folder")},
                                         {names::trash, StationText::tr("Trash")}};
    return labels.value(folder, folder);
}

namespace {

QString withReason(delivery::State state, const QString& reason) {
    if (const auto known = fromName<header::CantcoReason>(reason); known && state == delivery::State::Cantco)
        return u"%1 (%2)"_qs.arg(label(state), label(*known));
    if (state == delivery::State::Cantpro && !reason.isEmpty())
        return u"%1 (%2)"_qs.arg(label(state), cantproText(reason.toInt()));
    return label(state);
}

} // namespace

QString headlineOf(const store::Message& message) {
    const QString summary = shownSummary(message);
    return summary.isEmpty() ? shownSubject(message) : shownSubject(message) + u": "_qs + summary;
}

QString stateText(const store::Delivery& delivery) {
    const delivery::State state = delivery.tracking.state;
    return state == delivery::State::Received && !delivery.pdu ? StationText::tr("Delivered")
                                                               : withReason(state, delivery.reason);
}

QString heardText(const delivery::Heard& heard) {
    const QString said = withReason(heard.state, toQString(heard.reason));
    return heard.amplification.empty() ? said : u"%1, \"%2\""_qs.arg(said, toQString(heard.amplification));
}

QString conflictText(const delivery::Tracking& tracking) {
    const std::optional<delivery::Verdict> verdict = tracking.answers.verdict();
    if (!verdict || !verdict->conflict)
        return {};
    return StationText::tr("The recipient also answered %1, and nothing shows which answer is the newer.")
        .arg(heardText(*verdict->conflict));
}

QString detailText(const store::Delivery& delivery) {
    QStringList parts{delivery.role == store::Role::Answer ? delivery.reason : QString(), delivery.detail,
                      conflictText(delivery.tracking)};
    parts.removeAll(QString());
    return parts.join(u" · ");
}

QString nextEventText(const delivery::Tracking& tracking, UtcTime now) {
    if (!tracking.deadline)
        return tracking.open() && !tracking.queued ? StationText::tr("Reply overdue") : QString();
    const QString sentence = tracking.queued             ? StationText::tr("Perishes in %1")
                             : !tracking.awaitsReceipt() ? StationText::tr("Answer due in %1")
                             : tracking.retriesLeft > 0  ? StationText::tr("Retransmit in %1")
                                                         : StationText::tr("Alarm in %1");
    return sentence.arg(spanText(*tracking.deadline - now));
}

QString cantproText(int reason) {
    const QString name = toQString(header::nameOf(static_cast<header::CantproReason>(reason)));
    return name.isEmpty() ? QString::number(reason) : u"%1, %2"_qs.arg(reason).arg(name);
}

QString dtgText(UtcTime time) {
    return toQString(text::militaryTime(std::chrono::floor<std::chrono::minutes>(time)));
}

QString isoText(UtcTime time) {
    return toQString(text::isoTime(time));
}

QString spanText(std::chrono::milliseconds span) {
    const std::chrono::hh_mm_ss parts(std::chrono::ceil<std::chrono::seconds>(std::max(span, span.zero())));
    const auto minutes = parts.minutes().count();
    const auto seconds = parts.seconds().count();
    return toQString(parts.hours().count() == 0
                         ? fmt::format("{}:{:02}", minutes, seconds)
                         : fmt::format("{}:{:02}:{:02}", parts.hours().count(), minutes, seconds));
}

QString sizeText(qint64 octets) {
    constexpr qint64 exactBelow = 10'000;
    if (octets < exactBelow)
        return StationText::tr("%1 octets").arg(octets);
    return QLocale().formattedDataSize(octets, 1, QLocale::DataSizeSIFormat);
}

} // namespace wilco::station
