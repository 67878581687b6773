#pragma once

#include "core/engine/station.h"
#include "core/station/outbound/sending.h"
#include "tests/support/live_station.h"
#include "tests/support/test.h"

namespace wilco::bench {

/// Free text of about 100 characters that asks for a machine receipt. Its words vary with `number`.
inline station::Draft loadMessage(const QString& to, int number) {
    static const QStringList places =
        u"bridge ford ridge crossroads depot village railhead orchard quarry airfield"_qs.split(u' ');
    return {
        .to = {to},
        .requests = {.machine = true},
        .retries = 3,
        .text =
            u"Serial %1: patrol %2 has reached the %3, and has nothing to report. Next call in ten minutes."_qs
                .arg(number)
                .arg(number % 997)
                .arg(places[number % places.size()])};
}

/// Gives a running station messages, each as a command of its own.
class Feeder : public QObject {
public:
    Feeder(station::Station& station, QString to) : m_station(station), m_to(std::move(to)) {}

    void sendOne(const std::function<void()>& queued = {}) {
        m_station.command(
            this,
            [draft = loadMessage(m_to, ++m_given)](station::Context& context) {
                return station::send(context, draft);
            },
            [this, queued](Result<store::MessageId> id) {
                test::must(std::move(id));
                ++m_queued;
                if (queued)
                    queued();
            });
    }

    /// As fast as it takes them, 128 at a time; returns once all are queued.
    void pour(int count) {
        std::function<void()> next = [&] {
            if (m_given < count)
                sendOne(next);
        };
        for (int lane = 0; lane < 128; ++lane)
            next();
        QEventLoop loop;
        while (m_queued < count)
            loop.processEvents(QEventLoop::WaitForMoreEvents);
    }

private:
    station::Station& m_station;
    QString m_to;
    int m_given = 0;
    int m_queued = 0;
};

} // namespace wilco::bench
