#include "core/station/kinds/file/data_type.h"

#include "core/protocols/47001/header/codec.h"
#include "core/station/kinds/draft_files.h"

#include <QRegularExpression>

namespace wilco::station {
namespace {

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

Result<> packData(Context& context, const Draft& draft, header::Message& message, QStringList& changes) {
    WILCO_TRY(packOnlyPart(context, draft, message, changes));
    message.format = draft.format;
    if (message.format == header::Format::XmlVmf)
        message.vmf = WILCO_TRY(vmfIdFrom(DataDetails::of(draft.details).vmfNumber));
    return {};
}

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
    if (handling.vmf)
        draft.details = DataDetails{toQString(handling.vmf->text())}.toJson();
    return draft;
}

} // namespace

MessageType dataType() {
    return {.kind = dataKind,
            .label = [] { return StationText::tr("Data"); },
            .packBody = packData,
            .readBody = readData,
            .draftAnew = dataAnew};
}

} // namespace wilco::station
