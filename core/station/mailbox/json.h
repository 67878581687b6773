#pragma once

#include "core/station/context/report.h"
#include "core/station/kinds/content.h"
#include "core/store/directory.h"

#include <QJsonArray>

/// The JSON that the command line prints. Scripts rely on these keys: add to them, and never change one.
namespace wilco::station {

QJsonObject toJson(const store::Message& message);
QJsonObject toJson(const store::Delivery& delivery);
QJsonObject toJson(const Content& content);
QJsonObject toJson(const store::Unit& unit);
QJsonObject toJson(const store::LogEntry& entry);
QJsonObject toJson(const store::Alarm& alarm);
QJsonObject toJson(const links::LinkSettings& link);
QJsonObject toJson(const LinkReport& report);

/// What the control socket answers.
QJsonObject toJson(const QList<LinkReport>& reports, const QString& storeFault);

template <typename T>
QJsonArray toJsonArray(const QList<T>& items) {
    QJsonArray array;
    for (const T& item : items)
        array.append(toJson(item));
    return array;
}

} // namespace wilco::station
