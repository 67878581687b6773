#include "core/station/outbound/tracker.h"

#include "core/io/ports/host_names.h"
#include "core/protocols/47001/delivery/answers.h"
#include "core/protocols/47001/delivery/screening.h"
#include "core/station/context/labels.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/cot/sharing.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/message_type.h"
#include "core/station/outbound/fallback.h"
#include "core/store/tracks.h"

#include <set>

namespace wilco::station {
namespace {

using delivery::State;
using store::AlarmKind;
using store::Delivery;
using store::LogKind;

/// Bounds one transaction; the engine comes straight back for the rest.
constexpr int maxTimersAtOnce = 500;

/// Information addressees never answer, so they count only while they are waiting or have failed.
State summaryOf(const QList<Delivery>& deliveries) {
    const bool anyAction =
        std::ranges::any_of(deliveries, [](const Delivery& d) { return d.role == store::Role::Action; });
    State least = State::Havco;
    for (const Delivery& delivery : deliveries) {
        const State state = delivery.tracking.state;
        if (delivery::isSetback(state))
            return state;
        // A blind copy asks for less than the others, and its receipt must not hide their answers.
        if (state >= State::Received &&
            delivery.tracking.terms.requests != deliveries.first().tracking.terms.requests)
            continue;
        if (!anyAction || delivery.role == store::Role::Action || state == State::Queued)
            least = std::min(least, state);
    }
    return least;
}

void saveDelivery(Context& context, Delivery& delivery) {
    delivery.changed = context.now();
    store::updateDelivery(context.db(), delivery);
    if (delivery.role == store::Role::Answer)
        return;
    const QList<Delivery> all = store::deliveriesOf(context.db(), *delivery.message);
    store::Message message = *store::findMessage(context.db(), *delivery.message);
    message.state = summaryOf(all);
    if (message.folder == store::folder::outbox || message.folder == store::folder::sent) {
        const bool unsent = std::ranges::any_of(all, [](const Delivery& d) {
            return d.tracking.state == State::Queued || d.tracking.state == State::Failed;
        });
        message.folder = unsent ? store::folder::outbox : store::folder::sent;
    }
    store::updateState(context.db(), message);
}

/// `sentence` has the message's id as %1 and the addressee as %2.
QString about(const Delivery& delivery, const QString& sentence, const QString& detail = {}) {
    const QString text = sentence.arg(QString::number(static_cast<qint64>(*delivery.message)), delivery.name);
    return detail.isEmpty() ? text : text + u' ' + detail;
}

void logAbout(Context& context, const Delivery& delivery, LogKind kind, const QString& text) {
    context.log({.kind = kind,
                 .text = text,
                 .link = delivery.link,
                 .message = delivery.message,
                 .unit = delivery.name,
                 .state = delivery.tracking.state});
}

/// A silent unit makes one alarm that counts its messages, not one alarm a message.
void alarmAbout(Context& context, const Delivery& delivery, AlarmKind kind, const QString& text) {
    context.alarm({.kind = kind,
                   .topic = delivery.name,
                   .text = text,
                   .link = delivery.link,
                   .message = delivery.message},
                  delivery.name, delivery.tracking.state);
}

void recordSent(Context& context, Delivery& delivery, bool confirmed, const QString& detail, UtcTime time) {
    delivery.tracking.transmitted(time);
    delivery.transmitted = time;
    if (delivery.tracking.state == State::Sent)
        delivery.detail = detail;
    if (confirmed && !delivery.pdu)
        delivery.tracking.answered({State::Received}, time);
    saveDelivery(context, delivery);
    const QString sentence =
        delivery.role == store::Role::Answer  ? StationText::tr("The answer to message %1 was sent to %2.")
        : confirmed && !delivery.pdu          ? StationText::tr("Message %1 was delivered to %2.")
        : delivery.tracking.transmissions > 1 ? StationText::tr("Message %1 was sent to %2 again.")
                                              : StationText::tr("Message %1 was sent to %2.");
    logAbout(context, delivery, LogKind::Sent, about(delivery, sentence, detail));
}

/// After its own link has given up, it begins again on its fallback.
bool goRound(Context& context, Delivery& delivery, const QString& cause) {
    const QString why = cause.trimmed();
    if (delivery::hasPerished(delivery.tracking.terms.perishes, context.now()) ||
        !takeFallback(context, delivery, why))
        return false;
    delivery.tracking.retry();
    saveDelivery(context, delivery);
    return true;
}

/// A relayed PDU is its originator's to repeat, so here it only ends.
void endRelay(Context& context, const Delivery& relayed, const QString& trouble) {
    store::removeDelivery(context.db(), relayed.id);
    if (!trouble.isEmpty() && store::isShare(relayed))
        noteUnshared(context, relayed.link, trouble);
    else if (!trouble.isEmpty())
        context.alarm(
            {.kind = AlarmKind::Failed,
             .topic = u"relay "_qs + relayed.name,
             .text = StationText::tr("A PDU could not be relayed to %1: %2").arg(relayed.name, trouble),
             .link = relayed.link},
            relayed.name);
}

void recordFailure(Context& context, Delivery& delivery, const QString& detail) {
    const bool owed = delivery.tracking.queued;
    delivery.tracking.linkFailed();
    if (owed)
        delivery.detail = detail;
    if (owed && delivery.tracking.state == State::Failed && goRound(context, delivery, detail))
        return;
    saveDelivery(context, delivery);
    const QString sentence = delivery.role == store::Role::Answer
                                 ? StationText::tr("The answer to message %1 could not be sent to %2.")
                                 : StationText::tr("Message %1 could not be sent to %2.");
    if (owed)
        alarmAbout(context, delivery, AlarmKind::Failed, about(delivery, sentence, delivery.detail));
}

/// The message's own retransmissions repair it, if it has any left (5.7.5.4).
void recordInterruption(Context& context, Delivery& delivery, const QString& detail, UtcTime time) {
    if (!delivery.tracking.interrupted(time))
        return recordFailure(context, delivery, detail);
    delivery.detail = detail;
    saveDelivery(context, delivery);
    logAbout(
        context, delivery, LogKind::Queued,
        about(delivery, StationText::tr("Message %1 did not reach %2, and will be sent again."), detail));
}

/// What is queued on a link that has been removed would wait unseen for ever. Gives false if its unit has no
/// other entry to take its place.
bool findLinkFor(Context& context, Delivery& delivery) {
    if (store::findLink(context.db(), delivery.link))
        return true;
    const std::optional<store::Unit> unit = store::findUnit(context.db(), delivery.name);
    if (!unit || unit->urn != delivery.urn)
        return false;
    store::rerouteDeliveries(context.db(), unit->name, unit->link, unit->address, delivery.link);
    delivery.link = unit->link;
    return true;
}

QString linkGoneText(const Delivery& delivery) {
    return StationText::tr("Link %1 was removed, and %2 is not in the address book.")
        .arg(delivery.link, delivery.name);
}

QString answerText(const Delivery& delivery) {
    return stateText(delivery) + (delivery.detail.isEmpty() ? u"."_qs : u", \"%1\""_qs.arg(delivery.detail));
}

/// The address book joins the two forms, for a peer that answers by name when it was addressed by URN.
bool isFrom(Context& context, const Delivery& delivery, const header::Address& from) {
    if (from.urn && delivery.urn)
        return from.urn == delivery.urn;
    return delivery.name.compare(from.urn ? nameOf(context, from, delivery.link)
                                          : toQString(from.name.value_or("")),
                                 Qt::CaseInsensitive) == 0;
}

std::optional<Delivery> matchAnswer(Context& context, const header::Address& from,
                                    const header::Response& response, const QString& address) {
    const QList<Delivery> stamped =
        store::deliveriesStamped(context.db(), delivery::stampKey(response.stamp));
    for (const Delivery& delivery : stamped)
        if (delivery.role == store::Role::Action && isFrom(context, delivery, from))
            return delivery;
    // Another station at the addressee's IP address says so; that beats a wait for the timer.
    if (response.cantproReason == header::CantproReason::IncorrectlyRouted ||
        response.cantproReason == header::CantproReason::AddresseeUnknown)
        for (const Delivery& delivery : stamped)
            if (delivery.role == store::Role::Action && delivery.tracking.state <= State::Sent &&
                ports::isSameHost(hostOf(delivery.address), hostOf(address)))
                return delivery;
    return std::nullopt;
}

Result<> forRecipients(Context& context, store::MessageId id, const QString& recipient,
                       const QString& refusal, const std::function<bool(Delivery&)>& act) {
    WILCO_TRY(store::getMessage(context.db(), id));
    bool acted = false;
    for (Delivery& delivery : store::deliveriesOf(context.db(), id))
        if (recipient.isEmpty() || recipient.compare(delivery.name, Qt::CaseInsensitive) == 0)
            acted = act(delivery) || acted;
    if (!acted)
        return failWith(ErrorCode::Refused, refusal.arg(static_cast<qint64>(id)));
    return {};
}

} // namespace

void recordOutcome(Context& context, const QList<store::DeliveryId>& deliveries, links::Outcome outcome,
                   const QString& detail, UtcTime time) {
    for (const store::DeliveryId id : deliveries) {
        std::optional<Delivery> delivery = store::findDelivery(context.db(), id);
        const bool left = outcome == links::Outcome::Sent || outcome == links::Outcome::Confirmed;
        if (delivery && delivery->role == store::Role::Relay) {
            endRelay(context, *delivery,
                     left               ? QString()
                     : detail.isEmpty() ? StationText::tr("The link gave up.")
                                        : detail);
            continue;
        }
        if (delivery && !delivery->message && !left)
            reportUnanswered(context, delivery->name, delivery->link, detail);
        if (!delivery || !delivery->message)
            store::removeDelivery(context.db(), id);
        else if (outcome == links::Outcome::Interrupted)
            recordInterruption(context, *delivery, detail, time);
        else if (outcome == links::Outcome::Failed)
            recordFailure(context, *delivery, detail);
        else
            recordSent(context, *delivery, outcome == links::Outcome::Confirmed, detail, time);
    }
}

std::optional<Answered> recordAnswer(Context& context, const header::Address& from,
                                     const header::Message& acknowledgment, const QString& address) {
    const std::optional<delivery::Heard> heard = delivery::heardIn(acknowledgment);
    std::optional<Delivery> delivery =
        heard ? matchAnswer(context, from, *acknowledgment.response, address) : std::nullopt;
    if (!delivery)
        return std::nullopt;

    delivery::Tracking& tracking = delivery->tracking;
    Answered answered{delivery->id, delivery->link};
    if (tracking.state == State::Sent && delivery->transmitted)
        answered.after = std::max<Duration>(context.now() - *delivery->transmitted, {});
    const QString formerConflict = conflictText(tracking);
    const bool repeated = std::ranges::count(tracking.answers.all(), *heard) > 0;
    if (tracking.answered(*heard, context.now())) {
        const delivery::Heard current = tracking.answers.verdict()->current;
        delivery->reason = toQString(current.reason);
        delivery->detail = toQString(current.amplification);
        saveDelivery(context, *delivery);
        logAbout(context, *delivery, LogKind::Answer,
                 about(*delivery, StationText::tr("%2 answered message %1:"), answerText(*delivery)));
        if (delivery::isSetback(tracking.state))
            alarmAbout(context, *delivery, AlarmKind::Refused,
                       about(*delivery, StationText::tr("%2 refused message %1:"), answerText(*delivery)));
    } else {
        store::updateDelivery(context.db(), *delivery);
        if (!repeated && heard->state != State::Received && heard->state != tracking.state)
            logAbout(context, *delivery, LogKind::Duplicate,
                     about(*delivery,
                           StationText::tr("An answer from %2 does not change the state of message %1:"),
                           heardText(*heard)));
    }
    if (const QString conflict = conflictText(tracking); !conflict.isEmpty() && formerConflict.isEmpty())
        alarmAbout(context, *delivery, AlarmKind::Conflict,
                   about(*delivery,
                         StationText::tr("The answers from %2 to message %1 contradict each other."),
                         conflict));
    return answered;
}

void reportUnanswered(Context& context, const QString& unit, const QString& link, const QString& why) {
    context.alarm({.kind = AlarmKind::Failed,
                   .topic = u"answer "_qs + unit,
                   .text = StationText::tr("%1 could not be answered: %2").arg(unit, why),
                   .link = link},
                  unit);
}

void recordVersionRefusal(Context& context, const header::Address& from, const QString& link) {
    const QString why =
        StationText::tr("%1 does not implement the revision of 47001 that it was sent. Choose another for it "
                        "in the address book, and send the message anew.")
            .arg(nameOf(context, from, link));
    // The answer does not say which revision it means. It is none that the unit has been answering, and of
    // the others the newest is the likeliest.
    std::map<header::Revision, QList<Delivery>> unanswered;
    std::set<header::Revision> understood;
    for (const Delivery& delivery : store::trackedDeliveries(context.db(), false, -1)) {
        if (!delivery.pdu || delivery.role == store::Role::Answer || !isFrom(context, delivery, from))
            continue;
        const header::Revision revision = store::decodedPdu(context.db(), *delivery.pdu).revision;
        if (delivery.tracking.state == State::Sent)
            unanswered[revision].append(delivery);
        else if (!delivery.tracking.answers.all().empty())
            understood.insert(revision);
    }
    if (unanswered.size() > 1)
        std::erase_if(unanswered, [&](const auto& entry) { return understood.contains(entry.first); });
    for (Delivery& delivery : unanswered.empty() ? QList<Delivery>() : unanswered.rbegin()->second) {
        delivery.tracking.revisionRefused();
        delivery.detail = why;
        saveDelivery(context, delivery);
    }
    context.alarm({.kind = AlarmKind::Refused, .topic = link, .text = why, .link = link});
}

void runTimers(Context& context) {
    for (const MessageType& type : messageTypes())
        if (type.runTimers)
            type.runTimers(context);
    for (Delivery& delivery : store::deliveriesDue(context.db(), context.now(), maxTimersAtOnce)) {
        if (delivery.role == store::Role::Relay) {
            endRelay(context, delivery, StationText::tr("It perished while it waited."));
            continue;
        }
        const delivery::Lapse lapse = delivery.tracking.tick(context.now());
        if (lapse == delivery::Lapse::TimedOut) {
            delivery.detail =
                StationText::tr("Transmissions without an answer: %1.").arg(delivery.tracking.transmissions);
            if (goRound(context, delivery, delivery.detail))
                continue;
        }
        const auto raise = [&](AlarmKind kind, const QString& sentence, QString detail) {
            delivery.detail = std::move(detail);
            alarmAbout(context, delivery, kind, about(delivery, sentence, delivery.detail));
        };
        if (lapse == delivery::Lapse::TimedOut)
            raise(AlarmKind::TimedOut, StationText::tr("%2 has not acknowledged message %1."),
                  delivery.detail);
        else if (lapse == delivery::Lapse::Expired)
            raise(AlarmKind::Failed, StationText::tr("Message %1 to %2 has expired."),
                  StationText::tr("It perished before it was acknowledged."));
        else if (lapse == delivery::Lapse::Overdue)
            raise(AlarmKind::Overdue, StationText::tr("The operator at %2 has not answered message %1."),
                  StationText::tr("The answer is overdue."));
        if (lapse == delivery::Lapse::Retransmit && !findLinkFor(context, delivery))
            recordFailure(context, delivery, linkGoneText(delivery));
        else
            saveDelivery(context, delivery);
    }
}

Result<> retryNow(Context& context, store::MessageId id, const QString& recipient) {
    return retryAsked(context, id, recipient,
                      StationText::tr("The operator queued message %1 for %2 again."));
}

Result<> retryAsked(Context& context, store::MessageId id, const QString& recipient,
                    const QString& sentence) {
    QStringList stranded;
    const auto retry = [&](Delivery& delivery) {
        const auto perishes = delivery.tracking.terms.perishes;
        if (!delivery.tracking.canRetry() || (perishes && *perishes <= context.now()))
            return false;
        if (delivery::isSetback(delivery.tracking.state))
            leaveFallback(context, delivery);
        if (!findLinkFor(context, delivery)) {
            stranded.append(linkGoneText(delivery));
            return false;
        }
        if (const Result<> cleared =
                checkClearance(*store::findLink(context.db(), delivery.link), delivery.classification);
            !cleared) {
            stranded.append(toQString(cleared.error().message));
            return false;
        }
        delivery.tracking.retry();
        if (delivery.role != store::Role::Answer && delivery.tracking.state == State::Queued)
            delivery.reason.clear();
        saveDelivery(context, delivery);
        logAbout(context, delivery, LogKind::Queued, about(delivery, sentence));
        return true;
    };
    Result<> retried = forRecipients(
        context, id, recipient,
        StationText::tr("Message %1 has nothing to retry: it is queued, answered or has perished."), retry);
    return stranded.isEmpty() ? retried : failWith(ErrorCode::Refused, stranded.join(u' '));
}

void withdraw(Context& context, store::MessageId id) {
    for (Delivery& delivery : store::deliveriesOf(context.db(), id)) {
        if (!delivery.tracking.queued && delivery.tracking.state != State::Failed)
            continue;
        if (delivery.tracking.state == State::Failed) // Or it would be retried when its unit is heard.
            delivery.tracking.retry();
        delivery.tracking.cancel();
        saveDelivery(context, delivery);
    }
}

Result<> cancel(Context& context, store::MessageId id, const QString& recipient) {
    WILCO_TRY(forRecipients(context, id, recipient, StationText::tr("Message %1 has nothing left to cancel."),
                            [&](Delivery& delivery) {
                                if (!delivery.tracking.open())
                                    return false;
                                delivery.tracking.cancel();
                                saveDelivery(context, delivery);
                                logAbout(context, delivery, LogKind::Queued,
                                         about(delivery,
                                               StationText::tr("The operator cancelled message %1 to %2.")));
                                return true;
                            }));
    takeBackShares(context, *store::findMessage(context.db(), id));
    return {};
}

} // namespace wilco::station
