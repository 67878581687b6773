#include "widgets/links/history.h"

#include <cmath>

namespace wilco::widgets {
namespace {
/// Links report out of step with the samples, so the rate over a single one would flutter.
constexpr std::size_t rateSamples = 3;
} // namespace

MetricHistory::Series MetricHistory::Series::peaks(double seconds) const {
    Series kept;
    for (qsizetype at = 0; at < times.size(); ++at) {
        if (at > 0 && std::floor(times[at] / seconds) == std::floor(times[at - 1] / seconds)) {
            kept.values.last() = std::fmax(kept.values.last(), values[at]);
        } else {
            kept.times += times[at];
            kept.values += values[at];
        }
    }
    return kept;
}

void MetricHistory::record(double time, const QList<links::Metric>& metrics,
                           const QMap<QString, double>& values) {
    // The clock was set back.
    if (!m_times.empty() && time <= m_times.back())
        *this = {};
    const bool full = m_times.size() == maxHistorySamples;
    for (const links::Metric& metric : metrics) {
        if (metric.graph.isEmpty())
            continue;
        std::deque<double>& course = m_values[metric.key];
        const double absent = metric.kind == links::Metric::Kind::Total ? 0 : qQNaN();
        course.resize(m_times.size(), absent);
        course.push_back(values.value(metric.key, absent));
        if (full)
            course.pop_front();
    }
    m_times.push_back(time);
    if (full)
        m_times.pop_front();
}

MetricHistory::Series MetricHistory::series(const links::Metric& metric, double since) const {
    Series series;
    const auto course = m_values.constFind(metric.key);
    if (course == m_values.cend())
        return series;
    const auto first = static_cast<std::size_t>(std::ranges::lower_bound(m_times, since) - m_times.begin());
    for (std::size_t at = first; at < course->size(); ++at) {
        double value = (*course)[at];
        if (metric.kind == links::Metric::Kind::Total) {
            const std::size_t from = at - std::min(at, rateSamples);
            // A total falls back to zero when its link is restarted.
            value = at == from ? 0 : std::max(0.0, value - (*course)[from]) / (m_times[at] - m_times[from]);
        }
        series.times += m_times[at];
        series.values += value;
    }
    return series;
}

} // namespace wilco::widgets
