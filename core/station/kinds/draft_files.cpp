#include "core/station/kinds/draft_files.h"

#include "core/base/text/ascii.h"
#include "core/station/context/labels.h"

#include <QFileInfo>

namespace wilco::station {
namespace {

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

} // namespace

Result<> checkContentSize(qsizetype octets) {
    if (octets > maxContentOctets)
        return failWith(
            ErrorCode::TooLarge,
            StationText::tr("The content is %1; the limit of a message is 16 MiB.").arg(sizeText(octets)));
    return {};
}

Result<Part> onlyPart(const Draft& draft) {
    if (draft.parts.size() != 1)
        return failWith(ErrorCode::Invalid, StationText::tr("Choose one file to send."));
    return draft.parts.first();
}

void packFile(const Part& file, header::Message& message, QStringList& changes) {
    message.format = header::Format::BinaryFile;
    message.userData = toOctets(asOctets(file.octets));
    if (!file.name.isEmpty())
        message.fileName = wireFileName(file.name, changes);
}

Result<> packOnlyPart(Context&, const Draft& draft, header::Message& message, QStringList& changes) {
    packFile(WILCO_TRY(onlyPart(draft)), message, changes);
    return {};
}

} // namespace wilco::station
