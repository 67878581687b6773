#include "core/tools/inspect/replay_plan.h"

#include "core/protocols/47001/header/codec.h"
#include "core/tools/inspect/capture.h"
#include "core/tools/inspect/fresh_dtgs.h"

namespace wilco::inspect {
namespace {

class ReplayPlanner {
public:
    ReplayPlanner(const QList<Listed>& rows, const ReplayOptions& options, UtcTime start)
        : m_rows(rows), m_transfers(rows), m_options(options), m_start(start) {}

    ReplayPlan plan(const Places& chosen) {
        for (const qsizetype place : withSegments(m_rows, chosen))
            if (!m_rows[place].reassembled)
                admit(place);
        if (m_options.freshDtgs)
            renewDtgs();
        for (const Admitted& frame : m_admitted)
            add(frame);
        for (const auto& [sentence, numbers] : m_remarks)
            m_plan.notes.append(sentence.arg(numbers.size()).arg(frameList(numbers)));
        return std::move(m_plan);
    }

private:
    struct Admitted {
        qsizetype place;
        /// Of the PDU that it is, or is a part of.
        std::optional<qsizetype> pdu;
        Duration due;
    };

    void remark(const QString& sentence, qsizetype place) {
        m_remarks[sentence].insert(m_rows[place].number != 0 ? m_rows[place].number : place + 1);
    }

    [[nodiscard]] header::Decoded decodedAt(qsizetype place) const {
        return header::decodePdu(asOctets(m_rows[place].frame.octets));
    }

    bool isAboveClearance(qsizetype pdu) {
        const auto [entry, isNew] = m_aboveClearance.try_emplace(pdu);
        if (isNew)
            entry->second = std::ranges::any_of(decodedAt(pdu).pdu.messages, [this](const auto& message) {
                return message.classification > m_options.cleared;
            });
        return entry->second;
    }

    /// Empty for a frame that is to go.
    QString reasonToSkip(qsizetype place, std::optional<qsizetype> pdu) {
        const Listed& row = m_rows[place];
        const auto* transfer = m_transfers.of(place);
        if (row.frame.kind == links::FrameKind::Other)
            return InspectText::tr("Skipped frames that are not 47001: %1. Frame numbers: %2.");
        if (row.cutShort || (transfer && hasCutSegment(*transfer)))
            return InspectText::tr(
                "Skipped frames of PDUs that were captured only in part: %1. Frame numbers: %2.");
        if (row.frame.octets.size() > maxUdpPayload)
            return InspectText::tr("Skipped PDUs that are too long for a datagram: %1. Frame numbers: %2.");
        if (row.frame.kind == links::FrameKind::Segment) {
            const auto segment = segments::decodeSegment(asOctets(row.frame.octets));
            if (segment && !segment->isData() && segment->type != segments::Type::AckRequest)
                return InspectText::tr("Skipped segment acknowledgments and aborts, which belong to the "
                                       "original exchange: %1. Frame numbers: %2.");
            if (!pdu)
                return InspectText::tr("Skipped segments that make no whole PDU: %1. Frame numbers: %2.");
        }
        if (pdu && isAboveClearance(*pdu))
            return InspectText::tr("Skipped frames that are marked higher than the address is cleared for: "
                                   "%1. Frame numbers: %2.");
        return {};
    }

    bool hasCutSegment(const Transfers::Transfer& transfer) {
        const auto [entry, isNew] = m_cutTransfers.try_emplace(&transfer);
        if (isNew)
            entry->second = std::ranges::any_of(transfer.places,
                                                [this](qsizetype place) { return m_rows[place].cutShort; });
        return entry->second;
    }

    void admit(qsizetype place) {
        const links::Frame& frame = m_rows[place].frame;
        const auto* transfer = m_transfers.of(place);
        std::optional<qsizetype> pdu = transfer ? transfer->whole : std::nullopt;
        if (frame.kind == links::FrameKind::Pdu)
            pdu = place;
        if (const QString reason = reasonToSkip(place, pdu); !reason.isEmpty()) {
            ++m_plan.skipped;
            return remark(reason, place);
        }
        Duration due{};
        // The times of a merged capture may step back.
        if (!m_admitted.empty() && m_options.speed > 0) {
            constexpr double longestSeconds = 1e9;
            const std::chrono::duration<double> since =
                frame.time - m_rows[m_admitted.front().place].frame.time;
            due = std::max(m_admitted.back().due,
                           fromSeconds(std::clamp(since.count() / m_options.speed, 0.0, longestSeconds)));
        }
        m_admitted.push_back({place, pdu, due});
    }

    void renewDtgs() {
        FreshDtgs dtgs;
        std::map<qsizetype, UtcTime> sendingTimes;
        for (const Admitted& frame : m_admitted) {
            const UtcTime sending = m_start + std::chrono::floor<std::chrono::milliseconds>(frame.due);
            if (!frame.pdu || !sendingTimes.emplace(*frame.pdu, sending).second)
                continue;
            if (const header::Decoded decoded = decodedAt(*frame.pdu); !decoded.fault)
                dtgs.assign(decoded.pdu, sending);
        }
        for (const auto& [place, sending] : sendingTimes) {
            const header::Decoded decoded = decodedAt(place);
            const UtcTime captured = m_rows[place].frame.time;
            const auto age = captured == UtcTime() ? std::chrono::milliseconds() : sending - captured;
            const auto octets = dtgs.rewritten(decoded.pdu, age);
            const bool readable = !decoded.fault && octets;
            if (readable)
                m_renewed.emplace(place, toByteArray(*octets));
            const auto& messages = decoded.pdu.messages;
            if (!readable || std::ranges::any_of(messages, [](const header::Message& message) {
                    return message.stamp && !message.stamp->dtg.time();
                }))
                remark(
                    InspectText::tr("PDUs that keep their DTG, as it cannot be read: %1. Frame numbers: %2."),
                    place);
            else if (std::ranges::any_of(messages,
                                         [](const auto& message) { return message.security.has_value(); }))
                remark(InspectText::tr(
                           "PDUs whose signature does not cover their new DTG: %1. Frame numbers: %2."),
                       place);
        }
    }

    /// The receiver must take a renewed transfer for a new one, and now hears every sender from one address.
    std::uint16_t serialOf(const Transfers::Transfer& transfer, std::uint16_t captured) {
        const auto [entry, isNew] = m_serials.try_emplace(&transfer, captured);
        if (!isNew)
            return entry->second;
        std::uint16_t& serial = entry->second;
        if (m_options.freshDtgs)
            serial = static_cast<std::uint16_t>(m_start.time_since_epoch().count() + std::ssize(m_serials));
        else
            for (int tries = 0;
                 tries < UINT16_MAX &&
                 m_senders.try_emplace(serial, transfer.sender).first->second != transfer.sender;
                 ++tries)
                ++serial;
        return serial;
    }

    void add(const Admitted& admitted) {
        const links::Frame& frame = m_rows[admitted.place].frame;
        const auto renewed = m_renewed.find(admitted.pdu.value_or(-1));
        const auto* transfer = m_transfers.of(admitted.place);
        const auto put = [&](const QByteArray& octets) {
            m_plan.datagrams.push_back({admitted.due, transfer != nullptr, frame.tos, octets});
        };
        if (!transfer)
            return put(renewed == m_renewed.end() ? frame.octets : renewed->second);
        segments::Segment segment = *segments::decodeSegment(asOctets(frame.octets));
        const std::uint16_t captured = std::exchange(segment.serial, serialOf(*transfer, segment.serial));
        if (renewed == m_renewed.end() || !segment.isData())
            return put(segment.serial == captured ? frame.octets : toByteArray(encodeSegment(segment)));
        // The PDU is cut as it was. If it has grown, the last segment brings the new ones with it.
        const OctetView pdu = asOctets(renewed->second);
        const std::size_t size =
            segment.lastNumber == 1 ? pdu.size() : transfer->pieces.begin()->second.size();
        const std::size_t count = (pdu.size() + size - 1) / size;
        const std::size_t until = segment.number == segment.lastNumber ? count : segment.number;
        const bool polls = segment.pollFinal;
        segment.lastNumber = static_cast<std::uint16_t>(count);
        for (std::size_t number = segment.number; number <= std::min(until, count); ++number) {
            const OctetView rest = pdu.subspan((number - 1) * size);
            segment.number = static_cast<std::uint16_t>(number);
            segment.data = rest.first(std::min(size, rest.size()));
            segment.pollFinal = polls && number == until;
            put(toByteArray(encodeSegment(segment)));
        }
    }

    const QList<Listed>& m_rows;
    Transfers m_transfers;
    const ReplayOptions& m_options;
    UtcTime m_start;
    std::vector<Admitted> m_admitted;
    std::map<qsizetype, bool> m_aboveClearance;
    std::map<const Transfers::Transfer*, bool> m_cutTransfers;
    std::map<qsizetype, QByteArray> m_renewed;
    std::map<const Transfers::Transfer*, std::uint16_t> m_serials;
    std::map<std::uint16_t, QString> m_senders;
    /// The frames that each sentence is about.
    std::map<QString, std::set<std::int64_t>> m_remarks;
    ReplayPlan m_plan;
};

} // namespace

ReplayPlan planReplay(const QList<Listed>& rows, const Places& chosen, const ReplayOptions& options,
                      UtcTime start) {
    return ReplayPlanner(rows, options, start).plan(chosen);
}

} // namespace wilco::inspect
