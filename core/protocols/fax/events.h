#pragma once

#include "core/protocols/fax/page_decoder.h"
#include "core/protocols/fax/signalling.h"

#include <variant>

/// What the state machines tell their owner.
namespace wilco::fax {

/// For the inspector; traceSignalling() explains the octets.
struct Signalled {
    bool outgoing = false;
    std::string summary;
    Octets octets;
};

/// A command SOM was heard. `mode` is empty if it is extended or illegal, and so declined.
struct Commanded {
    int x = 0;
    std::optional<Mode> mode;
};

struct Responded {
    Response response = Response::Ack;
};

struct CapabilitiesHeard {
    Information information;
};

struct PageStarted {
    Mode mode;
    std::optional<Information> command;
    /// This is the page that the last Paused gave up, going on where it stopped.
    bool resumed = false;
};

/// The line has fallen silent within a page. The events that end the transmission follow, as 5.2.5.2.3 asks,
/// but the page may yet be resumed.
struct Paused {};

/// A page was announced, and none of it could be read.
struct PageMissed {
    /// The signal that opens its data was heard.
    bool begun = false;
    /// EOT followed its command at once: the sender stopped between pages of its own accord.
    bool withdrawn = false;
};

struct ReceivedPage {
    Page page;
    Mode mode;
    PageEnding ending = PageEnding::Complete;
    bool inverted = false;
    std::optional<Information> command;
    /// By the BCH code.
    std::size_t correctedBits = 0;

    /// What a page acknowledgment says of it.
    [[nodiscard]] PageQuality quality() const;
};

/// The next page, if any, starts a new transmission (5.2.5.6.1).
struct TransmissionEnded {
    bool byEot = false;
};

struct PageAcknowledged {
    std::size_t index = 0;
    PageQuality quality = PageQuality::None;
};

enum class SendFault { None, NoResponse, NotReady, Illegal, Unacceptable, Unreadable, Unconfirmed };

/// A command SOM got no ACK, or EOT no page acknowledgment, and will be sent again.
struct Retrying {
    SendFault fault = SendFault::NoResponse;
    std::size_t page = 0;
};

struct SendEnded {
    SendFault fault = SendFault::None;
    /// The far end acknowledged every page as good or acceptable.
    bool confirmed = false;
    /// The page that the fault concerns; without a fault, the number of pages sent.
    std::size_t page = 0;
    /// Why that page is unreadable.
    std::string reason;
    /// The mode that the far end could take.
    Mode mode;
};

using Event = std::variant<Signalled, Commanded, Responded, CapabilitiesHeard, PageStarted, ReceivedPage,
                           TransmissionEnded, PageAcknowledged, Retrying, SendEnded, Paused, PageMissed>;

} // namespace wilco::fax
