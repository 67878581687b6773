#include "core/tools/exchange/input.h"

#include "core/base/text/charsets.h"
#include "core/io/files/files.h"
#include "core/io/mail/forms.h"
#include "core/station/outbound/packing.h"

#include <QFileInfo>

namespace wilco::exchange {

QStringList splitAtCommas(const QString& list) {
    QStringList items = list.split(u',');
    for (QString& item : items)
        item = item.trimmed();
    items.removeAll(QString());
    return items;
}

Result<Part> partFromFile(const QString& path) {
    const QByteArray octets = WILCO_TRY(readFile(path, station::maxContentOctets));
    return Part{path == u"-" ? u"stdin"_qs : QFileInfo(path).fileName(), octets};
}

Result<Noted<Part>> asRecordText(Part file, std::string_view encoding) {
    if (std::ranges::all_of(std::as_const(file.octets), [](unsigned char c) { return c > 0 && c < 0x80; }))
        return Noted<Part>{file};
    const auto [written, notes] = WILCO_TRY(text::readText(asOctets(file.octets), encoding));
    file.octets = QByteArray::fromStdString(written);
    return Noted<Part>{file, notes};
}

Result<Noted<memo::Memo>> readMemoFile(const QString& path, const mail::Choices& choices) {
    return mail::readMemo(asOctets(WILCO_TRY(readFile(path, maxMemoFileOctets))), choices)
        .map_error([&path](const Error& error) {
            return Error{error.code, path.toStdString() + ": " + error.message, error.position};
        });
}

} // namespace wilco::exchange
