#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <QString>

namespace wilco {

/// One run of octets of a message: its PDU, its text, an attachment, or one fax page as a TIFF file.
struct Part {
    QString name;
    QByteArray octets;
    /// What its producer knows about it, such as a page's count of concealed lines.
    QJsonObject details;

    bool operator==(const Part&) const = default;
};

} // namespace wilco
