#include "core/station/outbound/packing.h"

#include "core/base/text/ascii.h"
#include "core/protocols/47001/delivery/redistribution.h"
#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/compression.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/draft_files.h"
#include "core/station/kinds/message_type.h"

#include <QRegularExpression>

namespace wilco::station {
namespace {

Result<header::Reference> referenceTo(Context& context, store::MessageId id) {
    const store::Message stored = WILCO_TRY(store::getMessage(context.db(), id));
    const header::Pdu pdu = stored.pdu ? store::decodedPdu(context.db(), *stored.pdu) : header::Pdu();
    const auto index = static_cast<std::size_t>(stored.details[key::index].toInt());
    if (!delivery::canAnswer(pdu, index))
        return failWith(ErrorCode::Invalid,
                        StationText::tr("Message %1 has no originator and DTG to refer to.")
                            .arg(static_cast<qint64>(id)));
    const header::VmfId vmf = pdu.messages[index].vmf.value_or(header::VmfId());
    return header::Reference{*pdu.originator, *pdu.messages[index].stamp, vmf.fad, vmf.number};
}

Result<> packPerishability(Context& context, const Draft& draft, header::Message& message) {
    if (!draft.perishes)
        return {};
    if (*draft.perishes <= context.now())
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("The message would have perished already, at %1.").arg(isoText(*draft.perishes)));
    if (draft.requests.machine && *draft.perishes <= context.now() + draft.timeout)
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("A message must not perish before its retransmission timer of %1 seconds runs "
                            "out (5.7.5.4). Give it longer, or shorten the timer.")
                .arg(draft.timeout.count()));
    message.perishability = WILCO_TRY(header::Dtg::fromTime(*draft.perishes));
    return {};
}

/// With gzip, since it alone is mandatory in a system that compresses (C Table XXII, D1 Table E-II).
void compressWhereShorter(Packed& packed) {
    Result<Octets> shorter = header::compress(header::Compression::Gzip, packed.message.userData);
    // Naming the compression may lengthen the header by an octet.
    if (!shorter || shorter->size() + 1 >= packed.message.userData.size())
        return;
    packed.compression = header::Compression::Gzip;
    packed.message.userData = std::move(*shorter);
}

Result<> markRelease(header::Message& message, header::Revision revision, const QString& release) {
    delivery::dropForeignRelease(message, revision);
    if (release.trimmed().isEmpty())
        return {};
    message.releaseCountries.clear();
    if (revision < header::Revision::D) {
        message.releaseText = WILCO_TRY(text::toAscii(release.trimmed().toStdString()));
        return {};
    }
    static const QRegularExpression separator(uR"([,\s]+)"_qs);
    for (const QString& code : release.split(separator, Qt::SkipEmptyParts)) {
        bool numeric = false;
        message.releaseCountries.push_back(code.toUShort(&numeric));
        if (!numeric)
            return failWith(
                ErrorCode::Invalid,
                StationText::tr(
                    "In revision D1 a release marking is a list of country codes from 0 to 511."));
    }
    return {};
}

} // namespace

Result<Packed> packMessage(Context& context, const Draft& draft, bool compressIfShorter,
                           QStringList& changes) {
    WILCO_TRY(checkRetransmission(draft.retries, draft.timeout));
    Packed packed{.compression = draft.compression};
    header::Message& message = packed.message;
    message.operation = draft.operation;
    WILCO_TRY(typeOf(draft.kind).packBody(context, draft, message, changes));
    WILCO_TRY(checkContentSize(std::ssize(message.userData)));
    if (message.userData.empty() && !packed.compression) {
        packed.compression = header::Compression::Gzip;
        changes.append(StationText::tr("an empty file is sent compressed, since a message must have a body"));
    }
    if (packed.compression)
        message.userData = WILCO_TRY(header::compress(*packed.compression, message.userData));
    else if (compressIfShorter)
        compressWhereShorter(packed);
    WILCO_TRY(checkContentSize(std::ssize(message.userData)));
    if (message.format == header::Format::BinaryFile && message.userData.size() <= header::maxMessageSize)
        message.size = static_cast<std::uint32_t>(message.userData.size()); // 5.6.4.1

    message.precedence = draft.precedence;
    message.classification = draft.classification;
    if (draft.requests.any())
        message.ackRequest = draft.requests;
    WILCO_TRY(packPerishability(context, draft, message));
    for (const store::MessageId id : draft.references)
        message.references.push_back(WILCO_TRY(referenceTo(context, id)));
    return packed;
}

Result<Octets> encodeLegally(header::Pdu pdu, const Packed& packed, const QString& release) {
    pdu.compression = packed.compression;
    header::Message& message = pdu.messages.emplace_back(packed.message);
    if (pdu.recipients.empty())
        message.ackRequest.reset();
    // Revision B has no Message Standard Version, and C has no code for a form of our own.
    if (pdu.revision == header::Revision::B ||
        (pdu.revision == header::Revision::C && message.standardVersion == header::localStandardVersion))
        message.standardVersion.reset();
    if (pdu.revision != header::Revision::B)
        for (header::Reference& reference : message.references)
            reference.fad = reference.number = 0;
    WILCO_TRY(markRelease(message, pdu.revision, release));
    return encodeLegally(std::move(pdu));
}

Result<Octets> encodeLegally(header::Pdu pdu) {
    WILCO_TRY(header::fillSizes(pdu));
    if (const auto violations = header::validate(pdu); !violations.empty())
        return fail(ErrorCode::Invalid, "{}", violations.front().sentence());
    return header::encodeVerbatim(pdu);
}

} // namespace wilco::station
