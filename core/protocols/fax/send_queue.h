#pragma once

#include "core/base/markings.h"
#include "core/protocols/fax/terminal.h"

#include <deque>

namespace wilco::fax {

enum class FaxId : std::int64_t {};

struct OutgoingFax {
    FaxId id{};
    Precedence precedence = Precedence::Routine;
    Document document;
};

/// A fax is back in the queue, and will go on in another transmission.
struct Requeued {
    enum class Cause { GaveWay, LineLost, Stalled, Unconfirmed };

    FaxId id{};
    Cause cause = Cause::GaveWay;
    std::size_t fromPage = 0;
    std::size_t pageCount = 0;
};

/// What became of a fax, and everything that is in doubt about it.
struct Concluded {
    enum class Outcome {
        Delivered,
        /// Handed to the line. It stays under way until departed(), and may yet be Requeued or concluded
        /// anew.
        Written,
        Failed,
    };

    FaxId id{};
    Outcome outcome = Outcome::Failed;
    SendFault fault = SendFault::None;
    /// The page that the fault concerns, and why it is unreadable.
    std::size_t page = 0;
    std::string reason;
    /// It failed, and this earlier page was not confirmed either.
    std::optional<std::size_t> unconfirmedPage;
    /// The far end could not take the mode that was asked for.
    std::optional<Mode> lesserMode;
    /// Where its last transmission began.
    std::size_t resumedAt = 0;
    /// The first page that the far end acknowledged with errors.
    std::optional<std::size_t> flawedPage;
    /// The first page after which a far end that acknowledges none fell silent for a time.
    std::optional<std::size_t> silentAfterPage;
    /// The line stalled, and no repeat was left.
    bool stalled = false;
    /// Page acknowledgment is switched on here, but the far end showed no sign of it.
    bool neverAcknowledged = false;
};

using QueueEvent = std::variant<Requeued, Concluded>;

/// How often a fax goes again after a stall or without a confirmation, unless it gets further meanwhile.
inline constexpr int maxRepeats = 2;

/// The faxes that wait for a terminal: which goes next, and from which page it goes again. Pages count from 0
/// in the whole fax. Once the far end is known to acknowledge pages, a fax ends only delivered or failed.
class SendQueue {
public:
    SendQueue(Terminal& terminal, const Settings& settings)
        : m_terminal(terminal), m_asksAcknowledgment(settings.handshake && settings.appended) {}

    /// A fax of lower precedence that is under way gives way after its page.
    void submit(OutgoingFax fax);
    void cancel(FaxId id);
    /// The line is up and idle. Gives true if a transmission begins.
    bool startNext();

    /// Takes each event of the terminal.
    void handle(const Event& event);
    /// The line has taken nothing of this transmission for so long.
    void stalledFor(Duration time);
    /// Call it before Terminal::lineLost().
    void lineLost();
    /// The last octet of the fax that was Written has left this machine.
    void departed() { m_sending.reset(); }

    std::vector<QueueEvent> takeEvents() { return std::exchange(m_events, {}); }

    struct Progress {
        FaxId id{};
        std::size_t page = 0;
        std::size_t pageCount = 0;
        double fraction = 0;
    };
    /// Of the fax that is under way.
    [[nodiscard]] std::optional<Progress> progress() const;
    /// The page of the fax under way that an event of the terminal means by `index`.
    [[nodiscard]] std::size_t pageOf(std::size_t index) const { return m_sending->first + index; }
    [[nodiscard]] bool sending() const { return m_sending.has_value(); }
    [[nodiscard]] bool waiting() const { return !m_queue.empty(); }
    [[nodiscard]] std::size_t pagesSent() const { return m_pagesSent; }

private:
    struct Queued : OutgoingFax {
        /// Where its next transmission begins.
        std::size_t first = 0;
        /// Every page before this one is confirmed.
        std::size_t confirmed = 0;
        std::optional<std::size_t> flawedPage;
        std::optional<std::size_t> silentAfterPage;
        int repeats = 0;
    };
    /// One transmission of a queued fax.
    struct Sending : Queued {
        /// The line stood still for so long that the far end may have given up a page.
        bool stalled = false;
        std::optional<SendEnded> ended;
    };

    void acknowledged(const PageAcknowledged& acknowledgment);
    void ended(const SendEnded& end);
    /// The first page that the far end may lack after a stall.
    [[nodiscard]] std::size_t firstInDoubt() const;
    bool repeat(Requeued::Cause cause);
    void requeue(Requeued::Cause cause, std::size_t fromPage);
    void conclude(const SendEnded& end);

    Terminal& m_terminal;
    bool m_asksAcknowledgment;
    std::deque<Queued> m_queue;
    std::optional<Sending> m_sending;
    std::size_t m_pagesSent = 0;
    std::vector<QueueEvent> m_events;
};

} // namespace wilco::fax
