#include "core/station/kinds/file/data_type.h"

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/vmf/editions.h"
#include "core/station/kinds/draft_files.h"

namespace wilco::station {
namespace {

std::optional<Reading> readData(ReceivedBody& body) {
    using enum header::Format;
    const header::Format format = body.handling.format;
    if (format == Vmf || format == Forwarded || format == BinaryFile)
        return std::nullopt;
    const Part file = body.asFile();
    Reading reading = readAsItIs(dataKind, file);
    reading.subject = (toQString(header::nameOf(format)) + u' ' + file.name).simplified();
    return reading;
}

Result<Draft> dataAnew(Context&, const store::Message&, const header::Message& handling,
                       const Reading& reading, Draft draft) {
    draft.format = handling.format;
    draft.parts = {*reading.file};
    draft.details = DataDetails::of(handling).toJson();
    return draft;
}

} // namespace

DataDetails DataDetails::of(const QJsonObject& json) {
    const QJsonValue version = json[u"standard_version"];
    return {json[u"vmf_number"].toString(),
            version.isDouble() ? std::optional(static_cast<std::uint8_t>(version.toInt())) : std::nullopt};
}

DataDetails DataDetails::of(const header::Message& handling) {
    DataDetails details{handling.vmf ? toQString(handling.vmf->text()) : QString(), handling.standardVersion};
    if (handling.vmf && handling.vmf->subtype)
        details.vmfNumber += u'/' + QString::number(*handling.vmf->subtype);
    return details;
}

QJsonObject DataDetails::toJson() const {
    QJsonObject json;
    if (!vmfNumber.isEmpty())
        json[u"vmf_number"] = vmfNumber;
    if (standardVersion)
        json[u"standard_version"] = *standardVersion;
    return json;
}

Result<> packData(Context& context, const Draft& draft, header::Message& message, QStringList& changes) {
    WILCO_TRY(packOnlyPart(context, draft, message, changes));
    const DataDetails details = DataDetails::of(draft.details);
    message.format = draft.format;
    message.standardVersion = details.standardVersion;
    if (message.format == header::Format::XmlVmf || message.format == header::Format::Vmf)
        message.vmf = WILCO_TRY(vmf::parseMessageNumber(details.vmfNumber.toStdString()));
    return {};
}

MessageType dataType() {
    return {.kind = dataKind,
            .label = [] { return StationText::tr("Data"); },
            .packBody = packData,
            .readBody = readData,
            .draftAnew = dataAnew};
}

} // namespace wilco::station
