#pragma once

#include "core/links/link_type.h"

#include <QMap>

#include <deque>

namespace wilco::widgets {

/// An hour, at a sample a second.
inline constexpr std::size_t maxHistorySamples = 3600;

/// The recent course of one link's graphed figures.
class MetricHistory {
public:
    struct Series {
        QList<double> times; ///< In seconds since 1970, UTC.
        QList<double> values;

        /// The highest value of each `seconds`. The spans are fixed to the clock, so that a line keeps its
        /// shape as it moves.
        [[nodiscard]] Series peaks(double seconds) const;
    };

    void record(double time, const QList<links::Metric>& metrics, const QMap<QString, double>& values);

    /// From `since` on. A total comes as its rate a second, and a gauge with no reading as NaN.
    [[nodiscard]] Series series(const links::Metric& metric, double since) const;
    [[nodiscard]] std::size_t size() const { return m_times.size(); }

private:
    std::deque<double> m_times;
    QMap<QString, std::deque<double>> m_values;
};

} // namespace wilco::widgets
