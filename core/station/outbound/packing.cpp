#include "core/station/outbound/packing.h"

#include "core/base/text/ascii.h"
#include "core/base/text/encoding.h"
#include "core/protocols/47001/delivery/redistribution.h"
#include "core/protocols/47001/header/codec.h"
#include "core/protocols/47001/header/compression.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/fax/fax_file.h"
#include "core/station/kinds/vmf/forms.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace wilco::station {
namespace {

using store::Kind;

Result<Part> onlyPart(const Draft& draft) {
    if (draft.parts.size() != 1)
        return failWith(ErrorCode::Invalid, StationText::tr("Choose one file to send."));
    return draft.parts.first();
}

Result<> checkContentSize(qsizetype octets) {
    if (octets > maxContentOctets)
        return failWith(
            ErrorCode::TooLarge,
            StationText::tr("The content is %1; the limit of a message is 16 MiB.").arg(sizeText(octets)));
    return {};
}

/// The File Name field holds 64 ASCII characters (5.6.8). The ending is kept, since it tells the type.
std::string wireFileName(const QString& name, QStringList& changes) {
    constexpr auto limit = static_cast<qsizetype>(header::maxNameLength);
    QString fitted = toQString(text::transliterate(name.toStdString()).ascii).replace(u'?', u'_');
    if (fitted.size() > limit) {
        const QString ending =
            fitted.contains(u'.') ? u'.' + QFileInfo(fitted).suffix().left(limit / 4) : QString();
        fitted = fitted.left(limit - ending.size()) + ending;
    }
    if (fitted != name)
        changes.append(name + u" → "_qs + fitted);
    return fitted.toStdString();
}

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

Result<header::VmfId> vmfIdFrom(const QString& typed) {
    static const QRegularExpression designator(uR"(^[Kk]?(\d{1,2})\.(\d{1,3})$)"_qs);
    const QRegularExpressionMatch match = designator.match(typed.trimmed());
    const uint fad = match.captured(1).toUInt();
    const uint number = match.captured(2).toUInt();
    if (!match.hasMatch() || fad > 15 || number > 127)
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("XML-VMF needs the number of its VMF message, such as K02.1 (5.6.4.6)."));
    return header::VmfId{static_cast<std::uint8_t>(fad), static_cast<std::uint8_t>(number)};
}

Result<> packContent(Context& context, const Draft& draft, header::Message& message, QStringList& changes) {
    if (draft.kind == Kind::Vmf) {
        FormBody body =
            WILCO_TRY(writeForm(*context.catalogue(), draft.form, draft.fields, draft.text, context.now()));
        message.vmf = body.id;
        message.standardVersion = body.standardVersion;
        message.userData = std::move(body.octets);
        changes.append(body.changes);
        return {};
    }
    const Part part = WILCO_TRY(
        draft.kind == Kind::Fax
            ? joinFaxPages(draft.parts).map([](const QByteArray& tiff) { return Part{faxFileName, tiff}; })
            : onlyPart(draft));
    message.userData = toOctets(asOctets(part.octets));
    if (draft.kind == Kind::Forward) {
        message.format = header::Format::Forwarded;
        delivery::markLikeOriginal(message);
        return {};
    }
    message.format = draft.kind == Kind::Data ? draft.format : header::Format::BinaryFile;
    if (message.format == header::Format::XmlVmf)
        message.vmf = WILCO_TRY(vmfIdFrom(draft.details[vmfNumberKey].toString()));
    if (!part.name.isEmpty())
        message.fileName = wireFileName(part.name, changes);
    return {};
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

Result<Packed> packMessage(Context& context, const Draft& draft, QStringList& changes) {
    WILCO_TRY(checkRetransmission(draft.retries, draft.timeout));
    Packed packed{.compression = draft.compression};
    header::Message& message = packed.message;
    message.operation = draft.operation;
    WILCO_TRY(packContent(context, draft, message, changes));
    WILCO_TRY(checkContentSize(std::ssize(message.userData)));
    if (message.userData.empty() && !packed.compression) {
        packed.compression = header::Compression::Gzip;
        changes.append(StationText::tr("an empty file is sent compressed, since a message must have a body"));
    }
    if (packed.compression)
        message.userData = WILCO_TRY(header::compress(*packed.compression, message.userData));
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

Result<QList<Part>> packBareParts(const Draft& draft, QStringList& changes) {
    if (draft.kind == Kind::Fax) {
        if (draft.parts.isEmpty())
            return failWith(ErrorCode::Invalid, StationText::tr("A fax needs at least one page."));
        return draft.parts;
    }
    Part part = draft.kind == Kind::Plain && draft.parts.isEmpty() ? Part{{}, draft.text.toUtf8()}
                                                                   : WILCO_TRY(onlyPart(draft));
    WILCO_TRY(checkContentSize(part.octets.size()));
    // Record text that is ASCII already goes octet for octet: its line ends may be the point.
    if (draft.kind == Kind::Plain &&
        !std::ranges::all_of(part.octets, [](unsigned char c) { return c > 0 && c < 0x80; })) {
        const std::string typed = WILCO_TRY(text::decodeText(asOctets(part.octets)));
        part.octets = QByteArray::fromStdString(WILCO_TRY(text::toAscii(typed)));
        changes.append(toQString(text::transliterate(typed).summary()));
    }
    if (draft.kind == Kind::Plain && part.octets.isEmpty())
        return failWith(ErrorCode::Invalid, StationText::tr("There is no text to send."));
    return QList<Part>{part};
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
