#include "core/station/context/labels.h"

#include "core/base/text/times.h"
#include "core/station/context/context.h"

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
    case Queued: return Say::tr("Queued");
    case Sent: return Say::tr("Sent");
    case Received: return Say::tr("Machine receipt");
    case TimedOut: return Say::tr("Timed out");
    case Expired: return Say::tr("Expired");
    case Cancelled: return Say::tr("Cancelled");
    case Failed: return Say::tr("Failed");
    default: return toQString(state).toUpper();
    }
}

QString label(header::CantcoReason reason) {
    using enum header::CantcoReason;
    switch (reason) {
    case Communications: return Say::tr("Communications");
    case Ammunition: return Say::tr("Ammunition");
    case Personnel: return Say::tr("Personnel");
    case Fuel: return Say::tr("Fuel");
    case Terrain: return Say::tr("Terrain or environment");
    case Equipment: return Say::tr("Equipment");
    case Tactical: return Say::tr("Tactical situation");
    case Other: break;
    }
    return Say::tr("Other");
}

QString label(header::Operation operation) {
    switch (operation) {
    case header::Operation::Operation: break;
    case header::Operation::Exercise: return Say::tr("Exercise");
    case header::Operation::Simulation: return Say::tr("Simulation");
    case header::Operation::Test: return Say::tr("Test");
    }
    return Say::tr("Operation");
}

QString label(links::Content content) {
    switch (content) {
    case links::Content::Pdu: break;
    case links::Content::PlainText: return Say::tr("plain record text");
    case links::Content::File: return Say::tr("files");
    case links::Content::Tape: return Say::tr("tapes");
    case links::Content::Fax: return Say::tr("faxes");
    }
    return Say::tr("VMF messages, memos or files");
}

QString label(links::LinkState state) {
    switch (state) {
    case links::LinkState::Stopped: break;
    case links::LinkState::Down: return Say::tr("Down");
    case links::LinkState::Up: return Say::tr("Up");
    case links::LinkState::Fault: return Say::tr("Fault");
    }
    return Say::tr("Stopped");
}

QString label(store::Kind kind) {
    using enum store::Kind;
    switch (kind) {
    case Vmf: return u"VMF"_qs;
    case File: return Say::tr("File");
    case Memo: return Say::tr("Memo");
    case Plain: return Say::tr("Record text");
    case Fax: return Say::tr("Fax");
    case Tape: return Say::tr("Tape");
    case Forward: return Say::tr("Forwarded");
    case Data: return Say::tr("Data");
    case Unreadable: break;
    }
    return Say::tr("Unreadable");
}

QString label(store::Role role) {
    switch (role) {
    case store::Role::Action: break;
    case store::Role::Information: return Say::tr("Information");
    case store::Role::Broadcast: return Say::tr("Broadcast");
    case store::Role::Answer: return Say::tr("Answer");
    }
    return Say::tr("Action");
}

QString label(store::LogKind kind) {
    using enum store::LogKind;
    switch (kind) {
    case Queued: return Say::tr("Queued");
    case Sent: return Say::tr("Sent");
    case Received: return Say::tr("Received");
    case Answer: return Say::tr("Answer received");
    case Answered: return Say::tr("Answer given");
    case Duplicate: return Say::tr("Duplicate");
    case Rejected: return Say::tr("Rejected");
    case Alarm: return Say::tr("Alarm");
    case Link: return Say::tr("Link");
    case Settings: return Say::tr("Settings");
    case Station: break;
    }
    return Say::tr("Station");
}

QString label(store::AlarmKind kind) {
    using enum store::AlarmKind;
    switch (kind) {
    case Flash: return Say::tr("Urgent traffic");
    case TimedOut: return Say::tr("No acknowledgment");
    case Overdue: return Say::tr("Answer overdue");
    case Refused: return Say::tr("Refused");
    case Failed: return Say::tr("Not sent");
    case LinkLost: return Say::tr("Link lost");
    case Link: return Say::tr("Link alarm");
    case Clearance: return Say::tr("Above clearance");
    case Reminder: return Say::tr("Reminder");
    case Conflict: return Say::tr("Answers conflict");
    case Source: return Say::tr("Unexpected address");
    case Erasure: return Say::tr("Not yet erased");
    case Store: break;
    }
    return Say::tr("Store fault");
}

QString folderLabel(const QString& folder) {
    namespace names = store::folder;
    const QHash<QString, QString> labels{{names::inbox, Say::tr("Inbox")},
                                         {names::needsAction, Say::tr("Needs action")},
                                         {names::outbox, Say::tr("Outbox")},
                                         {names::sent, Say::tr("Sent", "folder")},
                                         {names::drafts, Say::tr("Drafts")},
                                         {names::templates, Say::tr("Templates")},
                                         {names::archive, Say::tr("Archive", "folder")},
                                         {names::rejected, Say::tr("Rejected", "folder")},
                                         {names::trash, Say::tr("Trash")}};
    return labels.value(folder, folder);
}

namespace {

QString withReason(delivery::State state, const QString& reason) {
    if (const auto known = fromWord<header::CantcoReason>(reason); known && state == delivery::State::Cantco)
        return u"%1 (%2)"_qs.arg(label(state), label(*known));
    if (state == delivery::State::Cantpro && !reason.isEmpty())
        return u"%1 (%2)"_qs.arg(label(state), cantproText(reason.toInt()));
    return label(state);
}

} // namespace

QString stateText(const store::Delivery& delivery) {
    const delivery::State state = delivery.tracking.state;
    return state == delivery::State::Received && !delivery.pdu ? Say::tr("Delivered")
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
    return Say::tr("It also answered %1, and nothing shows which answer is the newer.")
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
        return tracking.open() && !tracking.queued ? Say::tr("Answer overdue") : QString();
    const QString sentence = tracking.queued             ? Say::tr("Perishes in %1")
                             : !tracking.awaitsReceipt() ? Say::tr("Answer due in %1")
                             : tracking.retriesLeft > 0  ? Say::tr("Retransmit in %1")
                                                         : Say::tr("Alarm in %1");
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
        return Say::tr("%1 octets").arg(octets);
    return QLocale().formattedDataSize(octets, 1, QLocale::DataSizeSIFormat);
}

} // namespace wilco::station
