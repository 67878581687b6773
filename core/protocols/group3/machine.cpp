#include "core/protocols/group3/machine.h"

#include <spandsp.h>

#include <algorithm>
#include <utility>

namespace wilco::group3 {

Machine::Machine(CallSettings settings, int retries, std::uint64_t seed)
    : m_settings(std::move(settings)), m_retries(retries), m_random(seed),
      m_toneDetector(modem_connect_tones_rx_init(nullptr, MODEM_CONNECT_TONES_FAX_CNG, nullptr, nullptr),
                     modem_connect_tones_rx_free) {}

void Machine::submit(Document document) {
    const auto lower = std::ranges::find_if(
        m_queue, [&](const Document& queued) { return queued.precedence < document.precedence; });
    m_queue.insert(lower, std::move(document));
}

void Machine::withdraw(DocumentId id) {
    if (m_sending && m_sending->id == id) {
        m_sending = nullptr;
        m_call->hangUp(Ending::Local);
        collect();
    }
    m_queue.remove_if([id](const Document& queued) { return queued.id == id; });
}

Duration Machine::randomTime(int fromSeconds, int toSeconds) {
    const auto spread = static_cast<std::uint64_t>(toSeconds - fromSeconds) * 1000;
    return std::chrono::seconds(fromSeconds) + std::chrono::milliseconds(m_random() % spread);
}

bool Machine::hearsCallingTone(const Audio& audio) {
    if (audio.lost)
        return false;
    modem_connect_tones_rx(m_toneDetector.get(), audio.samples.data(),
                           static_cast<int>(audio.samples.size()));
    return modem_connect_tones_rx_get(m_toneDetector.get()) == MODEM_CONNECT_TONES_FAX_CNG;
}

bool Machine::canAnswer() const {
    return !m_call || (m_sending && m_call->status().phase == Phase::Connecting);
}

void Machine::answerNow() {
    if (!canAnswer())
        return;
    m_sending = nullptr;
    m_giveWay.reset();
    m_call = Call::answer(m_settings).value_or(nullptr);
}

void Machine::hear(Audio audio) {
    const bool called = hearsCallingTone(audio);
    // A sender that is calling again has given up the call that this end still holds.
    if (called && m_call && !m_sending && m_call->status().phase >= Phase::Training) {
        m_call->hangUp(Ending::FarEndHungUp);
        collect();
    }
    if (!m_call) {
        if (called)
            m_call = Call::answer(m_settings).value_or(nullptr);
        return;
    }
    // Both ends may be calling, or this may be an echo: wait a while for an answer, then give way.
    if (called && m_sending && !m_giveWay)
        m_giveWay = m_now + randomTime(8, 24);
    // The call stands still while a page is being stored. The sender asks again if that takes 3 s.
    if (!m_storing)
        m_call->hear(std::move(audio));
    collect();
}

Samples Machine::speak() {
    Samples samples(packetSamples);
    m_now += static_cast<std::int64_t>(packetSamples) * sampleTime;
    if (!m_call && !m_queue.empty() && m_now >= m_nextCall)
        placeCall();
    if (!m_call || m_storing)
        return samples;
    if (m_giveWay && m_now >= *m_giveWay && m_call->status().phase == Phase::Connecting)
        m_call->hangUp(Ending::NoAnswer);
    m_call->speak(samples);
    collect();
    return samples;
}

void Machine::placeCall() {
    m_sending = &m_queue.front();
    auto call = Call::place(m_settings, m_sending->source, m_sending->confirmed, m_sending->pages,
                            m_sending->standardSource);
    if (call)
        m_call = std::move(*call);
    else
        finish({.sending = true, .ending = Ending::Local, .detail = call.error().message});
}

void Machine::stored(bool safely) {
    if (!std::exchange(m_storing, false))
        return;
    if (!safely)
        m_call->hangUp(Ending::Local, "A page could not be filed");
    collect();
}

void Machine::collect() {
    for (ControlFrame& frame : m_call->takeFrames())
        m_events.emplace_back(std::move(frame));
    if (std::optional<ReceivedPage> page = m_call->takePage()) {
        m_storing = true;
        m_events.emplace_back(PageArrived{std::move(*page), m_call->status()});
    }
    if (m_call->status().ending && !m_storing)
        finish(std::exchange(m_call, nullptr)->status());
}

void Machine::finish(const CallStatus& status) {
    m_giveWay.reset();
    // After a good call the end that answered has the first turn. After a bad one the far end needs time to
    // notice, and two ends that both called must not do so in step again.
    m_nextCall = m_now + (status.ending != Ending::Complete ? randomTime(10, 20)
                          : status.sending                  ? randomTime(4, 5)
                                                            : randomTime(1, 2));
    if (!status.sending)
        m_events.emplace_back(Answered{status});
    Document* document = std::exchange(m_sending, nullptr);
    if (!document)
        return;
    document->confirmed += status.pages;
    if (status.fellBack) {
        document->fellBack = true;
        document->source = std::exchange(document->standardSource, nullptr);
    }
    const bool excused = status.pages > 0 || (status.ending == Ending::NoAnswer && !m_circuitAlive);
    document->failures += excused ? 0 : 1;
    const bool hopeless = status.ending == Ending::Incompatible || status.ending == Ending::Local;
    const Called called{document->id,
                        status,
                        document->confirmed,
                        document->pages,
                        document->confirmed < document->pages && document->failures <= m_retries && !hopeless,
                        document->fellBack};
    m_events.emplace_back(called);
    if (!called.willRetry)
        withdraw(called.id);
}

std::vector<Event> Machine::takeEvents() {
    return std::exchange(m_events, {});
}

} // namespace wilco::group3
