#include "app/cli/waiting.h"

#include "app/cli/station_access.h"
#include "core/station/context/labels.h"

#include <QThread>

namespace wilco::cli {

QString liveWords(const std::optional<QJsonObject>& engine, const store::Delivery& delivery) {
    if (!engine)
        return u"the station is not running"_qs;
    for (const auto& link : (*engine)[u"links"].toArray()) {
        if (link[u"name"] != delivery.link)
            continue;
        for (const auto& transfer : link[u"transfers"].toArray())
            if (transfer[u"delivery"].toInteger() == static_cast<qint64>(delivery.id))
                return u"%1% sent. %2"_qs.arg(qRound(100 * transfer[u"fraction"].toDouble()))
                    .arg(transfer[u"words"].toString() +
                         (link[u"state"] == u"up"_qs ? QString() : u". "_qs + link[u"waiting"].toString()));
        return link[u"waiting"].toString();
    }
    return {};
}

Result<> waitForRecipients(station::Context& context, const QList<store::MessageId>& ids,
                           std::optional<double> limit) {
    constexpr unsigned long pollMs = 50;
    constexpr int pollsPerVisit = 20;
    const Instant start = steadyNow();
    std::optional<QJsonObject> engine;
    QMap<store::DeliveryId, QString> said;
    for (int poll = 0;; ++poll, QThread::msleep(pollMs)) {
        if (poll % pollsPerVisit == 0)
            engine = station::visitEngine(context.folder());
        const auto deliveries = WILCO_TRY(context.db().read([&]() -> Result<QList<store::Delivery>> {
            QList<store::Delivery> all;
            for (const store::MessageId id : ids)
                all += store::deliveriesOf(context.db(), id);
            return all;
        }));

        bool open = false;
        QStringList setbacks;
        for (const store::Delivery& delivery : deliveries) {
            const QString more =
                delivery.tracking.queued ? liveWords(engine, delivery) : station::detailText(delivery);
            const QString line = delivery.name + u": "_qs + station::stateText(delivery) +
                                 (more.isEmpty() ? QString() : u" - "_qs + more);
            if (std::exchange(said[delivery.id], line) != line)
                inform(line);
            // With neither a transmission nor a deadline left, the operator's answer is overdue.
            const bool overdue =
                delivery.tracking.open() && !delivery.tracking.queued && !delivery.tracking.deadline;
            open = open || (delivery.tracking.open() && !overdue);
            if (overdue || delivery::isSetback(delivery.tracking.state))
                setbacks.append(line);
        }
        if (!open)
            return setbacks.isEmpty() ? Result<>() : failWith(ErrorCode::Refused, setbacks.join(u"; "));
        if (limit && toSeconds(steadyNow() - start) >= *limit)
            return fail(ErrorCode::Refused,
                        "Gave up waiting after {} seconds. The message stays queued and tracked.", *limit);
    }
}

} // namespace wilco::cli
