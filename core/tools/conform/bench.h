#pragma once

#include "core/protocols/47001/header/pdu.h"
#include "core/protocols/47001/segments/receiver.h"
#include "core/tools/conform/report.h"
#include "core/tools/conform/wire.h"

#include <functional>
#include <memory>

namespace wilco::conform {

/// One message of a PDU from the target. That of a version-15 answer is blank.
struct Heard {
    qsizetype frame = 0;
    std::shared_ptr<const header::Pdu> pdu;
    header::Message message;
    bool inSegments = false;

    /// By the DTG alone, so that a target which mishandles extensions fails only the cases about them.
    [[nodiscard]] bool answers(const header::Message& sent) const {
        return message.response && sent.stamp && message.response->stamp.dtg == sent.stamp->dtg;
    }
    [[nodiscard]] bool says(header::Receipt receipt) const {
        return message.response && message.response->receipt == receipt;
    }
    [[nodiscard]] bool refusesVersion() const { return pdu->revision == header::Revision::NotImplemented; }
};

/// What the target says of a transfer to it.
struct HeardSegment {
    qsizetype frame = 0;
    segments::Segment segment;
    bool onPlainPort = false;
};

/// The far end for the length of a run: it makes messages, sends them, and keeps all that comes back.
class Bench {
public:
    Bench(Wire& wire, Options options, std::function<bool()> stopped);

    [[nodiscard]] const Options& options() const { return m_options; }
    [[nodiscard]] Wire& wire() const { return m_wire; }
    [[nodiscard]] bool stopped() const { return m_stopped && m_stopped(); }

    /// A legal binary file that asks for a machine receipt, marked as exercise traffic. No other message of
    /// the run has its DTG, which lies `age` further back than usual.
    header::Pdu message(std::string_view name, std::chrono::hours age = {});
    [[nodiscard]] bool hasIssued(const header::Dtg& dtg) const;
    std::uint16_t newSerial() { return m_serial++; }

    void send(links::FrameKind kind, OctetView octets);
    /// Listens until `done`, for `longest` at most. Gives whether it was done.
    bool await(Duration longest, const std::function<bool()>& done);
    /// Sends an ordinary message, and gives whether it is answered. What was sent before it has then had its
    /// turn, so nobody need wait out a timeout to see that something gets no answer.
    bool isStillThere();
    /// Long enough for an answer that is already on its way.
    [[nodiscard]] Duration moment() const;

    QList<links::Frame> frames;
    std::vector<Heard> heard;
    std::vector<HeardSegment> heardSegments;
    /// Whether an ordinary message gets any acknowledgment that names it, and whether that is a receipt.
    bool acknowledges = false;
    bool takesFiles = false;
    Duration roundTrip{};

private:
    void take(links::Frame frame);
    void takePdu(OctetView octets, qsizetype frame, bool inSegments);

    Wire& m_wire;
    Options m_options;
    std::function<bool()> m_stopped;
    UtcTime m_start;
    std::uint16_t m_extension;
    std::uint16_t m_serial;
    std::vector<header::Dtg> m_issued;
    /// For what the target sends in segments.
    segments::Receiver m_receiver;
};

} // namespace wilco::conform
