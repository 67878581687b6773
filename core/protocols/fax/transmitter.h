#pragma once

#include "core/protocols/fax/events.h"
#include "core/protocols/fax/page_encoder.h"

#include <functional>
#include <utility>

namespace wilco::fax {

/// What the two ends of a line have agreed on beforehand.
struct Settings {
    int rate = defaultRate;
    bool handshake = false;
    /// Both ends may transmit at once (5.2.5.3.6).
    bool duplex = true;
    bool appended = false;
    std::string terminalId;
    /// 0, 5, 10, 20 or 40 ms. Any but 20 needs the appended protocols.
    Duration lineTime = standardLineTime;
    /// How often a command SOM is sent before giving up, and the pause between.
    int tries = 3;
    /// Further tries in silence once the far end has taken a page, and so is known to be there. EOT is
    /// repeated as often while the last page has no acknowledgment.
    int triesThroughStall = 0;
    Duration retryPause = std::chrono::seconds(5);
};

/// Pages to send. They are asked for one at a time, so that only one is ever unpacked.
struct Document {
    std::size_t pageCount = 0;
    Mode mode;
    /// Gives a page that fits the mode, which is a lesser one than `mode` if the far end lacks that.
    std::function<Result<Page>(std::size_t index, const Mode& mode)> load;
    /// 5.2.5.4.2.4.
    bool alert = false;
    /// An earlier transmission of these pages showed that the far end is there, and acknowledges pages.
    bool farEndAcknowledges = false;
};

/// Everything that a terminal puts on the line: its pages, and its responses to the far end's commands.
/// The owner pulls octets at the line's rate.
class Transmitter {
public:
    explicit Transmitter(Settings settings) : m_settings(std::move(settings)) {}

    /// Only while not busy().
    void send(Document document);
    /// Breaks off at the end of the line with EOM and EOT, but no RTC. No SendEnded follows.
    void cancel();
    /// Ends the transmission after the page that is under way.
    void stopAfterPage() { m_document.pageCount = std::min(m_document.pageCount, m_page + 1); }
    /// Sends a response as soon as there is a place for one.
    void respond(Response response, std::optional<Information> capabilities);

    /// Fewer than `count` octets mean that the line falls silent for now.
    Octets pull(std::size_t count, Instant now);
    [[nodiscard]] bool wantsLine() const;
    void advance(Instant now);
    [[nodiscard]] Deadline deadline() const { return m_deadline; }

    void heard(Response response, Instant now);
    void heard(const Information& capabilities);

    std::vector<Event> takeEvents() { return std::exchange(m_events, {}); }
    [[nodiscard]] bool busy() const { return m_phase != Phase::Idle; }
    [[nodiscard]] bool awaitingFarEnd() const { return busy() && !producing() && m_phase != Phase::Draining; }
    [[nodiscard]] bool responding() const { return m_response || m_sent < m_responseEnd; }
    [[nodiscard]] std::size_t pageIndex() const { return m_page; }
    /// These two hold for the latest transmission, also after it has ended.
    [[nodiscard]] bool farEndAcknowledges() const { return m_farEndAcknowledges; }
    [[nodiscard]] const Mode& mode() const { return m_mode; }
    [[nodiscard]] double pageFraction() const { return m_encoder ? m_encoder->fraction() : 0; }

private:
    enum class Phase {
        Idle,
        Command,       ///< To send NOT EOM and the command SOM.
        AwaitResponse, ///< 5.2.5.3.3.
        Answered,      ///< The 2 s between the response and the data.
        Pause,         ///< Before the command is tried again.
        LeadIn,        ///< To send the FEC control SOM and stuffing.
        Lines,
        Ending,   ///< To send EOT.
        Draining, ///< Until that has left.
        AwaitLastAcknowledgment,
    };
    struct PendingResponse {
        Response response;
        std::optional<Information> capabilities;
    };

    [[nodiscard]] bool producing() const;
    [[nodiscard]] std::size_t bitsIn(Duration time) const;
    [[nodiscard]] BitStream& data() { return m_mode.coding == Coding::Fec ? m_uncoded : m_line; }

    bool produce();
    void writeCommand();
    void writeEnding();
    void writeLeadIn();
    void writeLine();
    void writeEndOfMessage();
    void writeResponse(BitStream& out);
    void writePreamble();
    void writeSignal(BitStream& out, const Signal& signal);
    void codeBlocks();
    void drained(Instant now);

    void actOnResponse(Instant now);
    void takeAcknowledgment();
    void askAgainForLastAcknowledgment();
    void refused(SendFault fault, Instant now);
    void note(SendFault fault, std::size_t page);
    void conclude();

    Settings m_settings;
    Phase m_phase = Phase::Idle;
    Deadline m_deadline;
    std::vector<Event> m_events;

    BitStream m_line;
    Position m_sent = 0;
    /// The end of the signal after which the phase waits.
    Position m_mark = 0;
    BitStream m_uncoded;
    Position m_coded = 0;
    std::optional<PendingResponse> m_response;
    Position m_responseEnd = 0;

    Document m_document;
    Mode m_mode;
    std::size_t m_page = 0;
    std::optional<PageEncoder> m_encoder;
    int m_tries = 0;
    bool m_cancelled = false;
    /// The document's own count, which stopAfterPage() leaves alone.
    std::size_t m_allPages = 0;
    /// A page has ended that is not the last, and the next has had no command.
    bool m_commandOwed = false;
    Response m_answer = Response::Ack;
    std::optional<Information> m_capabilities;
    /// The page whose acknowledgment the next response carries.
    std::optional<std::size_t> m_unacknowledged;
    /// The pages that have had a verdict, and those that had a favourable one.
    std::size_t m_judgedPages = 0;
    std::size_t m_confirmedPages = 0;
    bool m_farEndAcknowledges = false;
    SendEnded m_outcome;
};

/// The part of a transmission's time that belongs to no page: the stuffing before EOT, and EOT.
Duration closingTime(int rate);

/// The whole of a non-handshake transmission, handed to `sink` piece by piece.
Result<> transmit(Document document, Settings settings, const std::function<void(OctetView)>& sink);

} // namespace wilco::fax
