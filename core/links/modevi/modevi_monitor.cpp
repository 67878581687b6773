#include "core/links/modevi/modevi_monitor.h"

#include <QJsonArray>
#include <QVariant>

namespace wilco::links {

QJsonObject ModeViMonitor::toJson() const {
    const auto half = [](const Half& from) {
        return QJsonObject{{u"words"_qs, from.words}, {u"blocks"_qs, from.blocks}};
    };
    return {{u"sending"_qs, half(sending)},
            {u"receiving"_qs, half(receiving)},
            {u"group"_qs, groupBlocks},
            {u"seconds"_qs, seconds},
            {u"theoretical_seconds"_qs, theoreticalSeconds},
            {u"alarms"_qs, QJsonArray::fromStringList(alarms)}};
}

ModeViMonitor ModeViMonitor::fromJson(const QJsonObject& json) {
    const auto half = [](const QJsonValue& from) {
        return Half{from[u"words"].toString(), from[u"blocks"].toString()};
    };
    return {half(json[u"sending"]),
            half(json[u"receiving"]),
            json[u"group"].toInt(),
            json[u"seconds"].toDouble(),
            json[u"theoretical_seconds"].toDouble(),
            json[u"alarms"].toVariant().toStringList()};
}

} // namespace wilco::links
