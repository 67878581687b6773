#include "core/station/outbound/jobs.h"

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/service.h"
#include "core/station/context/labels.h"
#include "core/station/directory/link_types.h"
#include "core/station/kinds/cot/sharing.h"
#include "core/station/kinds/marking.h"
#include "core/station/kinds/message_type.h"
#include "core/station/outbound/tracker.h"
#include "core/store/tracks.h"

namespace wilco::station {
namespace {

/// Room for sixteen Message Handling Groups at their longest.
constexpr std::size_t concatenationAllowance = 16 * 1024;

bool isOriginal(store::Role role) {
    return role != store::Role::Answer && role != store::Role::Relay;
}

header::Pdu pduFor(Context& context, const store::Delivery& delivery) {
    header::Pdu pdu = store::decodedPdu(context.db(), *delivery.pdu);
    for (header::Message& message : pdu.messages)
        message.retransmitted = delivery.tracking.transmissions > 0 && message.stamp; // Condition 17.
    return pdu;
}

/// 5.7.5.5: the addresses and the compression are common to all the messages, and the whole has a limit.
bool canConcatenate(const header::Pdu& first, const header::Pdu& next) {
    std::size_t octets = concatenationAllowance + next.messages.front().userData.size();
    for (const header::Message& message : first.messages)
        octets += message.userData.size();
    return first.messages.size() < header::maxMessages && octets <= header::maxMessageSize &&
           std::tie(first.revision, first.compression, first.originator, first.recipients,
                    first.information) ==
               std::tie(next.revision, next.compression, next.originator, next.recipients, next.information);
}

/// Adds to the job each waiting delivery that the same PDU serves, or that can be concatenated with it.
void gatherCompanions(Context& context, const links::LinkSettings& link, const store::Delivery& first,
                      header::Pdu& pdu, Dispatch& dispatch, QList<store::QueueEntry>& waiting) {
    const bool always = link.options[option::concatenate].toBool();
    if (!isOriginal(first.role) || !(always || first.batch || first.shared))
        return;
    QList<store::PduId> included{*first.pdu};
    waiting.removeIf([&](const store::QueueEntry& entry) {
        if (!isOriginal(entry.role) || (!first.shared && pdu.messages.size() == header::maxMessages))
            return false;
        const store::Delivery other = *store::findDelivery(context.db(), entry.id);
        if (!other.pdu || other.address != first.address || other.classification > link.cleared)
            return false;
        if (!included.contains(*other.pdu)) {
            if (!(always && other.precedence == first.precedence) &&
                !(first.batch && other.batch == first.batch))
                return false;
            header::Pdu next = pduFor(context, other);
            if (!canConcatenate(pdu, next))
                return false;
            pdu.messages.push_back(std::move(next.messages.front()));
            included.append(*other.pdu);
            dispatch.job.classification = std::max(dispatch.job.classification, other.classification);
        }
        dispatch.deliveries.append(other.id);
        return true;
    });
}

Result<> fillJob(Context& context, const links::LinkType& type, const links::LinkSettings& link,
                 const store::Delivery& first, Dispatch& dispatch, QList<store::QueueEntry>& waiting) {
    links::Job& job = dispatch.job;
    if (store::isShare(first))
        return fillSharedJob(context, link, first, job);
    if (!first.pdu) {
        const store::Message message = WILCO_TRY(store::getMessage(context.db(), *first.message));
        job.content = typeOf(message.kind).bareContent.value_or(links::Content::File);
        WILCO_TRY(checkCarriage(type, link, job.content, job.classification));
        job.parts = store::partsOf(context.db(), message.id);
        job.details = draftDetailsOf(message);
        return {};
    }
    WILCO_TRY(checkCarriage(type, link, job.content, job.classification));
    header::Pdu pdu = pduFor(context, first);
    gatherCompanions(context, link, first, pdu, dispatch, waiting);
    if (type.connectionless)
        job.tos = header::typeOfService(
            pdu, {static_cast<std::size_t>(link.options[option::sizeThreshold].toInteger()),
                  std::chrono::seconds(link.options[option::perish].toInteger())});
    if (first.role == store::Role::Relay) {
        job.parts = {{.octets = store::pduOctets(context.db(), *first.pdu)}};
        return {};
    }
    WILCO_TRY(header::fillSizes(pdu));
    // Nothing illegal leaves, whatever made it.
    if (const auto violations = delivery::ownViolations(pdu); !violations.empty())
        return fail(ErrorCode::Invalid, "{}", violations.front().sentence());
    const Octets octets = WILCO_TRY(header::encodeVerbatim(pdu));
    job.parts = {{.octets = toByteArray(octets)}};
    return {};
}

} // namespace

std::optional<Dispatch> takeJob(Context& context, const links::LinkType& type,
                                const links::LinkSettings& link, QList<store::QueueEntry>& waiting) {
    const store::Delivery first = *store::findDelivery(context.db(), waiting.takeFirst().id);
    Dispatch dispatch{.job = {.precedence = first.precedence,
                              .classification = first.classification,
                              .address = first.address,
                              .shared = first.shared,
                              .reliable = first.reliable},
                      .deliveries = {first.id},
                      .awaitsReceipt = first.tracking.terms.requests.machine,
                      .retransmission = first.tracking.transmissions > 0};
    const Result<> filled = fillJob(context, type, link, first, dispatch, waiting);
    if (filled)
        return dispatch;
    recordOutcome(context, dispatch.deliveries, links::Outcome::Failed, toQString(filled.error().message),
                  context.now());
    return std::nullopt;
}

Result<> checkCarriage(const links::LinkType& type, const links::LinkSettings& link, links::Content content,
                       Classification classification) {
    WILCO_TRY(checkClearance(link, classification));
    if (!type.carries.contains(content))
        return failWith(ErrorCode::Refused, StationText::tr("Link %1 is a %2 link, which does not carry %3.")
                                                .arg(link.name, type.protocol, label(content)));
    return {};
}

} // namespace wilco::station
