#pragma once

#include "core/links/traffic.h"
#include "core/protocols/fax/events.h"

namespace wilco::links {

/// Turns the pages of one transmission after another into arrivals, and says what each lacks.
class IncomingFax {
public:
    enum class End { Eot, Silence, LineLost };

    void start(const fax::PageStarted& started);
    /// The page's arrival, and the closing one too if the fax has reached the limit of pages.
    QList<Arrival> add(const fax::ReceivedPage& received);
    void missPage();
    /// The transmission is about to be ended, but may be resumed.
    void pause() { m_paused = m_fax; }
    /// The closing arrival, if a page came.
    std::optional<Arrival> end(End how);

    [[nodiscard]] int pages() const { return m_fax.pages; }
    [[nodiscard]] const QString& sender() const { return m_fax.sender; }
    /// The latest fax lacked its end, so the next may be the rest of it.
    [[nodiscard]] bool lastBrokeOff() const { return m_lastBrokeOff; }

private:
    struct Fax {
        QString document;
        QString sender;
        QJsonObject mode;
        /// Each arrival replaces the message's problem, so the first one is repeated to the end.
        QString problem;
        int pages = 0;
        /// Its latest page is cut short or missing.
        bool brokenOff = false;
    };

    [[nodiscard]] Arrival arrival() const;
    void note(const QString& problem);
    std::optional<Arrival> close();

    Fax m_fax;
    /// As it was before a pause cut a page; and as it was then filed.
    Fax m_paused;
    Fax m_closed;
    bool m_replacing = false;
    bool m_lastBrokeOff = false;
    /// EOT is optional (5.2.5.6.2), so its absence tells something only of a terminal known to send it.
    bool m_eotExpected = false;
};

} // namespace wilco::links
