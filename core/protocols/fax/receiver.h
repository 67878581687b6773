#pragma once

#include "core/protocols/fax/events.h"
#include "core/protocols/fax/page_reader.h"

#include <utility>

namespace wilco::fax {

/// The 15 s of 5.2.5.2.3, 5.2.5.3.4 and 5.2.5.6.1, which also serves for 5.2.4.
inline constexpr std::chrono::seconds receiverTimeOut{15};
/// How long a page that the line fell silent in may still be resumed.
inline constexpr std::chrono::minutes longestPause{10};

/// Finds pages in a line's octets, whatever their mode, polarity and alignment. It never transmits.
class Receiver {
public:
    void receive(OctetView octets, Instant now);
    void advance(Instant now);
    /// The line is gone, or the file has ended: what has come of a page is kept.
    void finish();

    /// A response has just been sent, so the wait for the first line starts again.
    void responded(Instant now);
    /// Drops a command that was answered with NAK.
    void refuse();

    std::vector<Event> takeEvents() { return std::exchange(m_events, {}); }
    [[nodiscard]] Deadline deadline() const { return m_deadline; }
    /// A transmission has been announced or is under way.
    [[nodiscard]] bool busy() const { return m_deadline.has_value(); }
    /// The page that is arriving, or null.
    [[nodiscard]] const Page* page() const {
        return m_announced && !m_pause ? &m_reader->decoder()->page() : nullptr;
    }

private:
    /// How far a page had come when the line fell silent.
    struct Pause {
        Instant since;
        int rows = 0;
        std::size_t correctedBits = 0;
    };

    [[nodiscard]] bool canPause() const;
    void pause(Instant now);
    /// Whether the page goes on.
    bool tryResuming(Instant now);
    void dropPage();
    [[nodiscard]] ReceivedPage received(PageEnding otherwise) const;
    void feedUpTo(Position end, Instant now);
    void handle(const Signal& signal, bool inner, Instant now);
    void handleSom(const Signal& som, bool inner, Instant now);
    void handleRun(const Signal& run, Instant now);
    [[nodiscard]] bool isPageData(const Signal& signal, bool inner) const;
    void report(const Signal& signal, const BitStream& stream);
    void announce();
    void endPage(PageEnding otherwise);
    void endTransmission(bool byEot);

    BitStream m_line;
    SignalScanner m_scanner;
    Position m_fedTo = 0;
    bool m_inverted = false;
    /// The command in force, and where its latest frame ended.
    std::optional<Mode> m_command;
    Position m_commandEnd = 0;
    std::unique_ptr<PageReader> m_reader;
    bool m_announced = false;
    std::size_t m_progress = 0;
    /// The EOT that is still going on has been acted on.
    bool m_eotHeard = false;
    /// A command, or an FEC control SOM, has been heard that no page has followed.
    bool m_pageCommanded = false;
    bool m_pageBegun = false;
    bool m_commandAnswered = false;
    Instant m_lastOctets;
    std::optional<Pause> m_pause;
    bool m_resumed = false;
    Deadline m_deadline;
    std::vector<Event> m_events;
};

} // namespace wilco::fax
