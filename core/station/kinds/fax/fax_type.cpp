#include "core/station/kinds/fax/fax_type.h"

#include "core/io/documents/export.h"
#include "core/station/kinds/draft_files.h"
#include "core/station/kinds/fax/fax_caption.h"
#include "core/station/kinds/fax/fax_file.h"
#include "core/station/kinds/fax/fax_filing.h"

namespace wilco::station {
namespace {

QString faxSubject(qsizetype pages) {
    return pages == 1 ? StationText::tr("Fax, 1 page") : StationText::tr("Fax, %1 pages").arg(pages);
}

Result<QList<Part>> packFaxPages(const Draft& draft, QStringList&) {
    if (draft.parts.isEmpty())
        return failWith(ErrorCode::Invalid, StationText::tr("A fax needs at least one page."));
    return draft.parts;
}

Result<> packFaxFile(Context&, const Draft& draft, header::Message& message, QStringList& changes) {
    const QByteArray tiff = WILCO_TRY(joinFaxPages(draft.parts));
    packFile({faxFileName, tiff}, message, changes);
    return {};
}

bool isFaxFile(const header::Message& handling) {
    return handling.format == header::Format::BinaryFile && handling.fileName == faxFileName.data();
}

std::optional<Reading> readFaxFile(ReceivedBody& body) {
    if (!isFaxFile(body.handling))
        return std::nullopt;
    Reading reading{.kind = faxKind, .subject = faxFileName};
    attachFile(reading, body.asFile());
    return reading;
}

SplitFile splitFaxFile(const Part& file) {
    const QList<Part> pages = splitFaxPages(file.octets).value_or(QList<Part>());
    return {pages, rasterOctetsOf(pages)};
}

Result<Draft> replyByFax(Context&, const store::Message& fax, Draft usual) {
    if (!fax.pdu)
        usual.kind = faxKind;
    return usual;
}

Result<Exported> exportFax(Context& context, const ExportRequest& request) {
    const auto caption = request.bodyOnly ? std::nullopt : captionFor(request.message, request.fileName);
    const QByteArray octets = WILCO_TRY(
        documents::toFile(store::partsOf(context.db(), request.message.id), request.fileName, caption));
    return Exported{octets};
}

} // namespace

FaxDetails FaxDetails::of(const QJsonObject& json) {
    return {json[u"pages"].toInt(), json[u"may_be_resent"].toBool()};
}

void FaxDetails::storeIn(QJsonObject& json) const {
    json[u"pages"] = pages;
    json.remove(u"may_be_resent");
    if (mayBeResent)
        json[u"may_be_resent"] = true;
}

void setFaxPages(store::Message& fax, qsizetype pages) {
    FaxDetails details = FaxDetails::of(fax.details);
    details.pages = pages;
    details.storeIn(fax.details);
    fax.subject = faxSubject(pages);
}

MessageType faxType() {
    return {
        .kind = faxKind,
        .label = [] { return StationText::tr("Fax"); },
        .bareContent = links::Content::Fax,
        .draftSubject = [](const Draft& draft) { return faxSubject(draft.parts.size()); },
        .packBody = packFaxFile,
        .packParts = packFaxPages,
        .readBody = readFaxFile,
        .isCostly = isFaxFile,
        .split = splitFaxFile,
        .describeParts = setFaxPages,
        .readPart = [](const Part&) { return Reading{.kind = faxKind}; },
        .takeArrival = addFaxPages,
        .arrivedWhole = replaceBrokenCopies,
        .replyDraft = replyByFax,
        .forwardedDetails = [](const store::Message&, const QList<Part>& pages) { return faxModeOf(pages); },
        .exportAs = exportFax,
        .fileEnding = u"pdf"_qs};
}

} // namespace wilco::station
