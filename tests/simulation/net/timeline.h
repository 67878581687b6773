#pragma once

#include "core/io/files/convert.h"
#include "tests/simulation/net/simulation.h"

#include <functional>
#include <random>

namespace wilco::simulation {

using namespace std::chrono_literals;

/// The true time, what is to happen, what has happened, and the only source of chance.
class Timeline {
public:
    explicit Timeline(std::uint64_t seed) : m_random(seed) {}

    [[nodiscard]] Instant now() const { return m_now; }
    /// Time moves in the whole milliseconds that a store keeps. Events of one instant keep their order.
    void after(Duration delay, std::function<void()> event) {
        m_events.emplace(m_now + std::chrono::ceil<std::chrono::milliseconds>(delay), std::move(event));
    }

    /// Runs the next event. False if none is left, or a promise is broken.
    bool step() {
        if (m_events.empty() || hasFailed())
            return false;
        const auto next = m_events.extract(m_events.begin());
        m_now = next.key();
        next.mapped()();
        return true;
    }

    // The standard's distributions differ between libraries, and a seed must mean the same everywhere.
    int below(qsizetype limit) { return static_cast<int>(m_random() % static_cast<std::uint64_t>(limit)); }
    bool percent(int share) { return below(100) < share; }
    Duration between(std::chrono::milliseconds least, std::chrono::milliseconds most) {
        return least + std::chrono::milliseconds(below((most - least).count() + 1));
    }
    template <typename T>
    T oneOf(std::initializer_list<T> choices) {
        return choices.begin()[below(std::ssize(choices))];
    }

    template <typename... Values>
    void note(const QString& who, fmt::format_string<Values...> what, Values&&... values) {
        report.history += fmt::format("{:9.3f} {:8} {}\n", toSeconds(m_now.time_since_epoch()),
                                      who.toStdString(), fmt::format(what, std::forward<Values>(values)...));
    }
    void count(const std::string& what) { ++report.counts[what]; }

    /// Ends the run after this event, unless `holds`.
    template <typename... Values>
    void require(bool holds, const QString& who, fmt::format_string<Values...> broken, Values&&... values) {
        if (holds || hasFailed())
            return;
        const std::string text = fmt::format(broken, std::forward<Values>(values)...);
        report.failure = fmt::format("{}: {}", who, text);
        note(who, "BROKEN: {}", text);
    }
    [[nodiscard]] bool hasFailed() const { return !report.failure.empty(); }

    Report report;

private:
    Instant m_now;
    std::multimap<Instant, std::function<void()>> m_events;
    std::mt19937_64 m_random;
};

} // namespace wilco::simulation
