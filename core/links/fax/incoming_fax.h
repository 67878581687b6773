#pragma once

#include "core/links/fax/earlier_fax.h"
#include "core/links/traffic.h"

namespace wilco::links {

/// Turns the pages of one transmission after another into arrivals, and says what each lacks.
class IncomingFax {
public:
    enum class End { Eot, Silence, LineLost };

    void start(const fax::PageStarted& started);
    /// The page's arrival, and the closing one too if the fax has reached the limit of pages.
    QList<Arrival> add(const fax::ReceivedPage& received);
    void missPage(const fax::PageMissed& missed);
    /// The transmission is about to be ended, but may be resumed.
    void pause();
    /// The closing arrival, if a page came.
    std::optional<Arrival> end(End how);

    [[nodiscard]] int pages() const { return m_fax.pages; }
    [[nodiscard]] const QString& sender() const { return m_fax.sender; }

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
        /// The page that was announced last, if it did not come.
        std::optional<fax::PageMissed> missed;
    };

    [[nodiscard]] Arrival arrival() const;
    [[nodiscard]] EarlierFax::Ending ending(End how) const;
    void note(const QString& problem);
    std::optional<Arrival> close(EarlierFax::Ending ending);

    Fax m_fax;
    /// As it was before a pause cut a page; and as it was then filed.
    Fax m_paused;
    Fax m_closed;
    bool m_replacing = false;
    EarlierFax m_earlier;
    EarlierFax m_earlierWhenPaused;
    /// EOT is optional (5.2.5.6.2), so its absence tells something only of a terminal known to send it.
    bool m_eotExpected = false;
};

} // namespace wilco::links
