#pragma once

#include "core/protocols/fax/send_queue.h"
#include "tests/core/protocols/fax/fixtures.h"

namespace wilco::test {

/// A queue and its terminal, joined in simulated time to a far terminal by an adapter that can hold either
/// direction in its own buffer, or lose it.
struct QueueRig {
    enum class Flow { Open, Held, Lost };

    static constexpr int rate = 9600;
    static constexpr std::chrono::milliseconds step{50};
    static inline const fax::Settings plain{.rate = rate, .triesThroughStall = 6};
    static inline const fax::Settings handshake{.rate = rate, .handshake = true, .triesThroughStall = 6};
    static inline const fax::Settings acknowledging{
        .rate = rate, .handshake = true, .appended = true, .triesThroughStall = 6};

    explicit QueueRig(const fax::Settings& both) : QueueRig(both, both) {}
    QueueRig(const fax::Settings& nearSettings, const fax::Settings& farSettings)
        : near(nearSettings), far(farSettings), queue(near, nearSettings) {}

    /// Each page is different, and takes a few seconds.
    static std::vector<fax::Page> pages(unsigned count, unsigned seed = 0) {
        std::vector<fax::Page> made;
        made.reserve(count);
        for (unsigned page = 1; page <= count; ++page)
            made.push_back(patternPage({}, 60, 100 * seed + page));
        return made;
    }

    void submit(const std::vector<fax::Page>& sheets, fax::Coding coding = fax::Coding::Compressed,
                fax::FaxId id = {}, Precedence precedence = Precedence::Routine) {
        queue.submit({id, precedence, documentOf(sheets, {.coding = coding})});
    }

    void run(Duration time, const std::function<bool()>& done = {}) {
        for (const Instant end = now + time; now < end && !(done && done()); now += step) {
            queue.startNext();
            carry(near, far, forward, heldForward);
            for (fax::Event& event : far.takeEvents()) {
                if (const auto* page = std::get_if<fax::ReceivedPage>(&event)) {
                    far.pageStored(farStores, now);
                    received.push_back(*page);
                }
                heard.push_back(std::move(event));
            }
            carry(far, near, back, heldBack);
            for (const fax::Event& event : near.takeEvents())
                queue.handle(event);
            collect();
        }
    }

    /// Until the far end is in the middle of the page that it takes as its `number`th.
    void runIntoPage(std::size_t number) {
        run(std::chrono::minutes(10), [&] {
            const fax::Page* page = far.receiver().page();
            return received.size() + 1 == number && page && page->height() >= 20;
        });
    }

    void runToEnd() {
        run(std::chrono::minutes(30), [&] { return !queue.sending() && !queue.waiting(); });
        run(std::chrono::seconds(20));
    }

    void interrupt(Flow forwards, Flow backwards, Duration time) {
        forward = forwards;
        back = backwards;
        run(time);
        forward = back = Flow::Open;
    }

    void loseLine() {
        queue.lineLost();
        near.lineLost();
        far.lineLost();
        collect();
    }

    [[nodiscard]] int wholeCopiesOf(const fax::Page& page) const {
        return static_cast<int>(std::ranges::count_if(received, [&](const fax::ReceivedPage& copy) {
            return copy.ending == fax::PageEnding::Complete && copy.page == page;
        }));
    }

    void carry(fax::Terminal& from, fax::Terminal& to, Flow flow, Octets& held) const {
        const Octets octets =
            from.pull(static_cast<std::size_t>(rate / 8 * step / std::chrono::seconds(1)), now);
        if (flow != Flow::Lost)
            append(held, octets);
        to.receive(flow == Flow::Open ? std::exchange(held, {}) : Octets(), now);
    }

    void collect() {
        for (const fax::QueueEvent& event : queue.takeEvents()) {
            if (const auto* again = std::get_if<fax::Requeued>(&event)) {
                requeued.push_back(*again);
                continue;
            }
            concluded.push_back(std::get<fax::Concluded>(event));
            if (concluded.back().outcome == fax::Concluded::Outcome::Written && departsAtOnce)
                queue.departed();
        }
    }

    fax::Terminal near;
    fax::Terminal far;
    fax::SendQueue queue;
    Instant now;
    Flow forward = Flow::Open;
    Flow back = Flow::Open;
    Octets heldForward;
    Octets heldBack;
    bool departsAtOnce = true;
    bool farStores = true;
    /// By the far end.
    std::vector<fax::Event> heard;
    std::vector<fax::ReceivedPage> received;
    std::vector<fax::Requeued> requeued;
    std::vector<fax::Concluded> concluded;
};

} // namespace wilco::test
