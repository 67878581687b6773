#pragma once

#include "core/links/cot/framing.h"
#include "core/links/link.h"
#include "core/links/udp/udp_settings.h"
#include "core/protocols/47001/delivery/rate_limit.h"

#include <QTimer>

#include <map>

namespace wilco::links {

/// What a cot link does whatever its port: it sorts what comes, and counts what cannot be shown.
class CotDriver : public Link {
public:
    static QList<Metric> metrics();

protected:
    /// A port that can hold its sender back drops nothing.
    enum class Excess { Dropped, Kept };

    CotDriver();

    /// Gives false if it was more than the rate allows, or than the store can take.
    bool hear(const cot::Piece& piece, Excess excess, const QString& source = {},
              const QString& destination = {});
    void recordSent(const QByteArray& event, const QString& source = {}, const QString& destination = {});
    /// With the counters, and the names of what was not shown.
    [[nodiscard]] LinkStatus statusWith(bool up, const QString& words) const;
    [[nodiscard]] bool isBehind() const { return congested() || !m_unstored.isEmpty(); }

private:
    void settled(ArrivalId id, bool stored) override;
    void show(Direction direction, const cot::Piece& piece, const QString& source,
              const QString& destination);
    bool isWithinLimits(bool forOperator, const QString& source);
    void count(QLatin1String metric, QString name);

    QMap<QString, double> m_metrics;
    QMap<QString, qint64> m_notShown;
    delivery::RateLimit m_positionRate;
    delivery::RateLimit m_messageRate;
    delivery::RateLimit m_alarmRate;
    std::map<ArrivalId, Arrival> m_storing;
    QList<Arrival> m_unstored;
    QTimer m_storeAgain;
};

/// Whether it is a multicast group, or the broadcast address of a net that this computer is on.
bool reachesMany(const QHostAddress& host);

std::unique_ptr<Link> makeCotOverUdp(const UdpSettings& settings, const UdpAddress& peer);
std::unique_ptr<Link> makeCotOverTcp(const QString& server);

} // namespace wilco::links
