#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

/// A segment sender and receiver as Appendix C of MIL-STD-2045-47001B has them. They include nothing of
/// Wilco's, so that a misreading there is not repeated here. Time is in seconds.
namespace wilco::test::revision_b {

using Datagram = std::vector<std::uint8_t>;

enum Type : std::uint8_t {
    AckRequired = 0,
    AbortRequest = 1,
    AckNotRequired = 2,
    AckRequest = 3,
    PartialAck = 4,
    AbortConfirm = 5,
    CompleteAck = 6,
};

inline constexpr std::size_t mss = 496; // C.3.1

/// What both ends share: Figure C-1, and a list of the rules that the other end has broken.
class End {
public:
    explicit End(unsigned ownPort) : m_ownPort(ownPort) {}

    std::vector<Datagram> outgoing;
    std::vector<std::string> complaints;
    std::optional<double> timer;
    unsigned serial = 16000;
    bool aborted = false;
    bool abortConfirmed = false;

    void abort(bool poll) {
        say(AbortRequest, poll);
        m_abortPolled = poll;
        aborted = true;
        timer.reset();
    }

protected:
    struct Header {
        unsigned source, destination, type, words;
        bool pollFinal;
        unsigned serial;
    };

    static unsigned word(const Datagram& octets, std::size_t index) {
        return octets.at(2 * index) * 256U + octets.at(2 * index + 1);
    }

    bool demand(bool holds, const char* rule) {
        if (!holds)
            complaints.emplace_back(rule);
        return holds;
    }

    /// Empty if it is faulty, or is about an abort.
    std::optional<Header> read(const Datagram& octets) {
        if (!demand(octets.size() >= 8, "C.4.1: a whole header"))
            return std::nullopt;
        const unsigned third = word(octets, 2);
        const Header header{word(octets, 0),  word(octets, 1), third / 8192,
                            third % 8192 / 2, third % 2 == 1,  word(octets, 3)};
        const bool data = header.type == AckRequired || header.type == AckNotRequired;
        const bool numbered = data || header.type == AckRequest || header.type == PartialAck;
        const std::size_t length = std::size_t{4} * header.words;
        if (!demand(header.destination == m_ownPort, "C.4.1.1, C.4.1.2: addressed to this process") ||
            !demand(header.type != 7, "C.4.1.3: a defined type") ||
            !demand(header.type == PartialAck ? length >= 12 : length == (numbered ? 12U : 8U),
                    "C.4.1.4: HLEN") ||
            !demand(data ? octets.size() > length : octets.size() == length,
                    "C.4.2 to C.4.6: data only in Data"))
            return std::nullopt;
        m_farPort = header.source;
        if (header.type == AbortRequest) {
            aborted = true;
            timer.reset();
            say(AbortConfirm, header.pollFinal);
        } else if (header.type == AbortConfirm) {
            abortConfirmed = demand(aborted && header.serial == serial, "C.4.6: confirms our abort") &&
                             demand(header.pollFinal == m_abortPolled, "C.4.1.5.b: Final answers Poll");
        } else {
            return header;
        }
        return std::nullopt;
    }

    void say(unsigned type, bool pollFinal, std::vector<unsigned> more = {}, const Datagram& data = {}) {
        more.resize((more.size() + 1) / 2 * 2);
        const auto words = static_cast<unsigned>(2 + more.size() / 2);
        more.insert(more.begin(),
                    {m_ownPort, m_farPort, type * 8192 + words * 2 + (pollFinal ? 1 : 0), serial});
        Datagram& octets = outgoing.emplace_back();
        for (const unsigned value : more)
            octets.insert(octets.end(),
                          {static_cast<std::uint8_t>(value / 256), static_cast<std::uint8_t>(value % 256)});
        octets.insert(octets.end(), data.begin(), data.end());
    }

private:
    unsigned m_ownPort;
    unsigned m_farPort = 1581;
    bool m_abortPolled = false;
};

/// C.3.4: it sends every segment at once, never polls, and repeats only what a bit map shows as missing.
class Source : public End {
public:
    Source(Datagram transfer, Type type, double now)
        : End(5000), m_transfer(std::move(transfer)), m_type(type),
          m_last(static_cast<unsigned>((m_transfer.size() + mss - 1) / mss)) {
        for (unsigned number = 1; number <= m_last; ++number)
            sendSegment(number);
        timer = now + retransmissionTime;
    }

    /// Acknowledged, or for type 2 taken to be.
    bool completed = false;

    void hear(const Datagram& octets, double now) {
        const std::optional<Header> header = read(octets);
        if (!header || !demand(header->serial == serial, "C.4.1.6: our serial number") || !timer)
            return;
        demand(!header->pollFinal || m_requests > 0, "C.4.1.5: Final only when asked");
        if (header->type == CompleteAck) {
            completed = demand(m_type == AckRequired, "C.3.5: unasked only where it is required");
            timer.reset();
        } else if (demand(header->type == PartialAck, "C.3.5: an acknowledgment")) {
            m_unanswered = 0;
            timer = now + retransmissionTime;
            resend(octets);
        }
    }

    void expire(double now) {
        timer.reset();
        if (m_type == AckNotRequired) {
            completed = true;
        } else if (++m_unanswered > tries) {
            abort(false);
        } else {
            ++m_requests;
            say(AckRequest, false, {m_last});
            timer = now + retransmissionTime;
        }
    }

private:
    static constexpr double retransmissionTime = 40;
    static constexpr int tries = 6;

    void resend(const Datagram& ack) {
        const unsigned start = word(ack, 4);
        std::string map;
        for (std::size_t octet = 10; octet < ack.size(); ++octet)
            for (unsigned mask = 128; mask != 0; mask /= 2)
                map += (ack[octet] & mask) != 0 ? '1' : '0';
        const std::size_t padded = map.size();
        map.resize(map.find('1') == std::string::npos ? 1 : map.rfind('1') + 1);
        if (!demand(start >= 1 && start + map.size() - 1 <= m_last, "C.4.3.1: segments of this transfer") ||
            !demand(map[0] == '0', "C.4.3.2: the first bit is 0") ||
            !demand(padded - map.size() < 32, "C.4.3: at most 31 bits of padding"))
            return;
        for (unsigned bit = 0; bit < map.size(); ++bit)
            if (map[bit] == '0')
                sendSegment(start + bit);
    }

    void sendSegment(unsigned number) {
        const auto at = [this](std::size_t offset) {
            return m_transfer.begin() + static_cast<std::ptrdiff_t>(std::min(offset, m_transfer.size()));
        };
        say(m_type, false, {number, m_last}, Datagram(at((number - 1) * mss), at(number * mss)));
    }

    Datagram m_transfer;
    Type m_type;
    unsigned m_last;
    int m_unanswered = 0;
    int m_requests = 0;
};

/// C.3.5, for one transfer. It never sends a Complete Acknowledgment where a Partial one is allowed.
class Destination : public End {
public:
    Destination() : End(1581) {}

    std::optional<Datagram> delivered;

    void hear(const Datagram& octets, double now) {
        const std::optional<Header> header = read(octets);
        if (!header || aborted)
            return;
        demand(m_segments.empty() || header->serial == serial, "C.4.1.6: one serial number");
        serial = header->serial;
        if (header->type == AckRequest) {
            demand(word(octets, 5) == 0, "C.4.7: padding");
            demand(m_segments.empty() || word(octets, 4) >= m_segments.rbegin()->first,
                   "C.4.7.1: the highest sent");
            acknowledge(header->pollFinal);
        } else if (demand(header->type == AckRequired || header->type == AckNotRequired, "C.3.4: data")) {
            take(*header, octets, now);
        }
    }

    void expire(double /*now*/) {
        timer.reset();
        acknowledge(false);
    }

private:
    static constexpr double accumulationTime = 0.5;

    void take(const Header& header, const Datagram& octets, double now) {
        const unsigned number = word(octets, 4);
        const Datagram data(octets.begin() + 12, octets.end());
        if (m_segments.empty()) {
            m_last = word(octets, 5);
            timer = now + accumulationTime;
        }
        demand(word(octets, 5) == m_last && number >= 1 && number <= m_last, "C.4.2.1, C.4.2.2: numbers");
        demand(number == m_last ? data.size() <= mss : data.size() == mss, "C.3.1, C.4.2: equal segments");
        demand(m_segments.emplace(number, data).first->second == data, "C.3.2: a repeat is the same");
        const bool completes = m_segments.size() == m_last && !delivered;
        if (completes) {
            timer.reset();
            Datagram& whole = delivered.emplace();
            for (const auto& [place, part] : m_segments)
                whole.insert(whole.end(), part.begin(), part.end());
        }
        if (completes && header.type == AckRequired)
            say(CompleteAck, header.pollFinal);
        else if (header.pollFinal)
            acknowledge(true);
    }

    void acknowledge(bool final) {
        unsigned start = 1;
        while (m_segments.contains(start))
            ++start;
        std::vector<unsigned> words{start, 0};
        for (auto held = m_segments.upper_bound(start); held != m_segments.end(); ++held) {
            const unsigned bit = held->first - start;
            words.resize(2 + bit / 16);
            words.back() += 32768U >> bit % 16;
        }
        say(PartialAck, final, words);
    }

    std::map<unsigned, Datagram> m_segments;
    unsigned m_last = 0;
};

} // namespace wilco::test::revision_b
