#include "core/exchange/input.h"

#include "core/files/files.h"
#include "core/mail/forms.h"
#include "core/station/packing.h"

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

Result<memo::Memo> readMemoFile(const QString& path) {
    constexpr qint64 maxMemoFile = qint64{64} * 1024 * 1024;
    return mail::readMemo(asOctets(WILCO_TRY(readFile(path, maxMemoFile))))
        .map_error([&path](const Error& error) {
            return Error{error.code, path.toStdString() + ": " + error.message, error.position};
        });
}

} // namespace wilco::exchange
