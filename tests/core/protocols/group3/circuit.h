#pragma once

#include "core/protocols/group3/jitter_buffer.h"
#include "core/protocols/group3/machine.h"
#include "tests/core/protocols/fax/fixtures.h"

namespace wilco::test {

inline bool samePels(const fax::Page& a, const fax::Page& b) {
    bool same = a.width() == b.width() && a.height() == b.height() && fax::alike(a.dpi(), b.dpi());
    for (int y = 0; same && y < a.height(); ++y)
        same = std::ranges::equal(a.row(y), b.row(y));
    return same;
}

/// Two fax machines joined by RTP over a network that loses and reorders packets, in simulated time.
class Circuit {
public:
    struct End {
        End(const group3::CallSettings& settings, group3::Law law, std::uint64_t seed)
            : machine(settings, group3::usualRetries, seed), sender(law, seed) {}

        void send(group3::DocumentId id, const std::vector<fax::Page>& document) {
            machine.submit(
                {.id = id, .pages = static_cast<int>(document.size()), .source = [document](int index) {
                     return document.at(static_cast<std::size_t>(index));
                 }});
        }

        group3::Machine machine;
        group3::RtpSender sender;
        group3::JitterBuffer buffer{std::chrono::milliseconds(80)};
        std::multimap<Instant, Octets> arriving;
        std::vector<fax::Page> pages;
        /// The same, and those that were refused, with their flaws.
        std::vector<group3::ReceivedPage> received;
        std::vector<group3::Called> called;
        std::vector<group3::CallStatus> answered;
        /// Otherwise the test gives the verdict on each page.
        bool committing = true;
        /// Every packet towards this end is lost.
        bool deaf = false;
        /// A gateway takes the tones out of what it says while it calls.
        bool losesCng = false;
        group3::Samples spoken;
        Octets previous;
    };

    explicit Circuit(const group3::CallSettings& caller = {"ALPHA"},
                     const group3::CallSettings& answerer = {"BRAVO"}, std::uint64_t seed = 1)
        : near(caller, group3::Law::Mu, seed), far(answerer, group3::Law::A, ~seed), m_random(seed) {}

    /// False if that takes longer than `limit`.
    bool runUntil(const std::function<bool()>& done, Duration limit = std::chrono::minutes(30)) {
        for (const Instant end = now + limit; !done(); now += std::chrono::milliseconds(20)) {
            if (now >= end)
                return false;
            step(near, far);
            step(far, near);
        }
        return true;
    }

    bool settle() {
        return runUntil([this] {
            return near.machine.queued() + far.machine.queued() == 0 && !near.machine.call() &&
                   !far.machine.call();
        });
    }

    End near;
    End far;
    Instant now;
    double loss = 0;
    Duration jitter{};
    /// As a link with "packets-twice" sends them.
    bool twice = false;

private:
    void carry(const Octets& datagram, End& to) {
        if (static_cast<double>(m_random() % 100'000) >= loss * 100'000 && !to.deaf)
            to.arriving.emplace(now + jitter * static_cast<int>(m_random() % 100) / 100, datagram);
    }

    void step(End& end, End& other) {
        group3::Samples samples = end.machine.speak();
        if (end.losesCng && end.machine.sending() &&
            end.machine.call()->status().phase == group3::Phase::Connecting)
            std::ranges::fill(samples, 0);
        end.spoken.insert(end.spoken.end(), samples.begin(), samples.end());
        const Octets datagram = end.sender.next(samples);
        if (const Octets previous = std::exchange(end.previous, datagram); twice && !previous.empty())
            carry(previous, other);
        carry(datagram, other);
        for (auto next = end.arriving.begin(); next != end.arriving.end() && next->first <= now;
             next = end.arriving.erase(next))
            end.buffer.push(*group3::decodeRtp(next->second), now);
        for (group3::Audio& audio : end.buffer.pull(now))
            end.machine.hear(std::move(audio));
        for (const group3::Event& event : end.machine.takeEvents()) {
            if (const auto* page = std::get_if<group3::PageArrived>(&event)) {
                end.received.push_back(page->received);
                if (!page->received.refused)
                    end.pages.push_back(page->received.page);
                if (end.committing)
                    end.machine.stored(true);
            } else if (const auto* called = std::get_if<group3::Called>(&event)) {
                end.called.push_back(*called);
            } else if (const auto* answered = std::get_if<group3::Answered>(&event)) {
                end.answered.push_back(answered->call);
            }
        }
    }

    std::mt19937_64 m_random;
};

} // namespace wilco::test
