#pragma once

#include "core/io/files/convert.h"

#include <QDateTime>

namespace wilco::test {

/// With its checksum.
inline QByteArray nmeaLine(const QByteArray& fields) {
    char sum = 0;
    for (const char character : fields)
        sum = static_cast<char>(sum ^ character);
    return '$' + fields + '*' + QByteArray(1, sum).toHex().toUpper() + "\r\n";
}

/// "@" in `fields` stands for the time of day.
inline QByteArray nmeaAt(UtcTime time, QByteArray fields) {
    const QDateTime moment = QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC);
    return nmeaLine(fields.replace('@', moment.toString(u"HHmmss.zzz").toLatin1()));
}

/// A fix at 48 degrees and so many minutes north, 11.5 east.
inline QByteArray fixSentence(UtcTime time, double minutes = 30) {
    return nmeaAt(time, "GPRMC,@,A," + QByteArray::number(4800 + minutes, 'f', 4) +
                            ",N,01130.000,E,10.0,359.7,201226,,,A");
}

} // namespace wilco::test
