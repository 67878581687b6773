#include "core/protocols/fax/receiver.h"

namespace wilco::fax {
namespace {

constexpr std::size_t sliceOctets = 128;
/// A run this long ends a compressed page even if its codewords could be taken for a line's.
constexpr std::size_t undeniableWords = 12;
/// A page with more than one row in this many concealed is unacceptable.
constexpr int tolerableLoss = 10;
/// A time-out after so long without a single octet is a pause of the stream, and not noise.
constexpr std::chrono::seconds pauseSilence{10};
/// So many rows must follow a pause with no error before the page counts as unbroken.
constexpr int rowsToResume = 16;

} // namespace

PageQuality ReceivedPage::quality() const {
    const int concealed = page.count(RowState::Concealed);
    if (ending != PageEnding::Complete || concealed * tolerableLoss > page.height())
        return PageQuality::Unacceptable;
    return concealed + page.count(RowState::Repaired) > 0 ? PageQuality::Acceptable : PageQuality::Good;
}

void Receiver::receive(OctetView octets, Instant now) {
    advance(now);
    if (!octets.empty())
        m_lastOctets = now;
    for (std::size_t at = 0; at < octets.size(); at += sliceOctets) {
        m_line.dropBefore(m_line.end() - std::min(m_line.end(), SignalScanner::historyBits));
        m_line.append(octets.subspan(at, std::min(sliceOctets, octets.size() - at)));
        for (const Signal& signal : m_scanner.scan(m_line)) {
            feedUpTo(signal.end, now);
            handle(signal, false, now);
        }
        feedUpTo(m_line.end(), now);
    }
}

void Receiver::advance(Instant now) {
    if (m_pause && now >= m_pause->since + longestPause)
        dropPage();
    if (!m_deadline || now < *m_deadline)
        return;
    if (canPause())
        pause(now);
    else
        finish();
}

/// Only FEC can show that nothing was lost in the silence. Before the FEC control SOM nothing has begun.
bool Receiver::canPause() const {
    if (m_pause || !m_command || *m_deadline < m_lastOctets + pauseSilence)
        return false;
    return !m_reader ||
           (m_reader->mode().coding == Coding::Fec && !(m_announced && m_reader->decoder()->ending()));
}

void Receiver::pause(Instant now) {
    m_events.emplace_back(Paused{});
    if (m_announced)
        m_events.emplace_back(received(PageEnding::SyncLost));
    m_pause = {now, m_announced ? page()->height() : 0, m_reader ? m_reader->correctedBits() : 0};
    endTransmission(false);
}

/// Blocks that are cut in the wrong places, as after lost bits, do not decode without corrections.
bool Receiver::tryResuming(Instant now) {
    // The later frames of the FEC control SOM are no code blocks.
    if (m_reader->data().end() < somRepetitions * blockDataBits)
        m_pause->correctedBits = m_reader->correctedBits();
    const PageDecoder* decoder = m_reader->decoder();
    const int rows = decoder ? decoder->page().height() : 0;
    bool sound = m_reader->correctedBits() == m_pause->correctedBits &&
                 (!decoder || decoder->ending().value_or(PageEnding::Complete) == PageEnding::Complete);
    for (int y = m_pause->rows; y < rows; ++y)
        sound = sound && decoder->page().state(y) == RowState::Clean;
    if (!sound) {
        dropPage();
        return false;
    }
    if (rows == 0 || (rows < m_pause->rows + rowsToResume && !decoder->ending()))
        return false;
    m_pause.reset();
    m_announced = false;
    m_resumed = true;
    m_deadline = now + receiverTimeOut;
    return true;
}

void Receiver::finish() {
    endPage(PageEnding::SyncLost);
    if (m_deadline)
        endTransmission(false);
}

void Receiver::responded(Instant now) {
    m_commandAnswered = m_command.has_value();
    if (m_command && !m_pause)
        m_deadline = now + receiverTimeOut;
}

void Receiver::refuse() {
    if (m_command && !m_announced) {
        m_command.reset();
        m_reader.reset();
    }
}

void Receiver::feedUpTo(Position end, Instant now) {
    const Position from = std::exchange(m_fedTo, std::max(m_fedTo, end));
    if (!m_reader || from >= end)
        return;
    const std::vector<Signal> inner = m_reader->feed(m_line, from, end, m_inverted);
    if (m_pause && !tryResuming(now))
        return;
    announce();
    if (const PageDecoder* decoder = m_reader->decoder()) {
        if (std::exchange(m_progress, decoder->progress()) != decoder->progress())
            m_deadline = now + receiverTimeOut;
        if (decoder->ending().value_or(PageEnding::Complete) != PageEnding::Complete)
            endPage(*decoder->ending());
    }
    for (const Signal& signal : inner)
        if (m_reader)
            handle(signal, true, now);
}

bool Receiver::isPageData(const Signal& signal, bool inner) const {
    if (!m_reader || !m_reader->decoder() || !m_reader->decoder()->withinLine())
        return false;
    switch (m_reader->mode().coding) {
    case Coding::Uncompressed: return true;
    case Coding::Fec:
        if (!inner)
            return false;
        [[fallthrough]];
    case Coding::Compressed: break;
    }
    return signal.kind == Signal::Kind::Som
               ? !isResponse(signal.x)
               : signal.kind != Signal::Kind::Appended && signal.words() < undeniableWords;
}

void Receiver::handle(const Signal& signal, bool inner, Instant now) {
    if (isPageData(signal, inner) || (inner && signal.inverted))
        return;
    const bool fecControl =
        signal.kind == Signal::Kind::Som && (signal.x == fecUsed || signal.x == fecNotUsed);
    if (m_pause && fecControl && !m_announced) {
        m_pause.reset();
        m_resumed = true;
        m_deadline = now + receiverTimeOut;
    } else if (m_pause && !signal.repeated) {
        dropPage();
    }
    if (!signal.repeated && !(inner && signal.kind == Signal::Kind::S1Run))
        report(signal, inner ? m_reader->data() : m_line);
    if (signal.kind == Signal::Kind::Som)
        handleSom(signal, inner, now);
    else if (signal.kind == Signal::Kind::Appended)
        m_events.emplace_back(CapabilitiesHeard{signal.information});
    else if (!inner)
        handleRun(signal, now);
    else if (signal.kind == Signal::Kind::S1Run)
        endPage(PageEnding::BrokenOff);
}

void Receiver::handleSom(const Signal& som, bool inner, Instant now) {
    if (isResponse(som.x)) {
        if (!som.repeated)
            m_events.emplace_back(Responded{static_cast<Response>(som.x)});
        return;
    }
    if (inner)
        return;
    if (som.x == fecUsed || som.x == fecNotUsed) {
        if (!m_announced && !m_pause) {
            m_pageBegun = true;
            m_deadline = m_deadline.value_or(now + receiverTimeOut);
        }
        // Each of the three frames is a point of block synchronization (5.2.3.3.4); the last heard is used.
        if (m_command && m_command->coding != Coding::Uncompressed && !m_announced &&
            som.inverted == m_inverted) {
            m_command->coding = som.x == fecUsed ? Coding::Fec : Coding::Compressed;
            m_reader = std::make_unique<PageReader>(*m_command);
        }
        return;
    }
    const std::optional<Mode> mode = modeOfCommand(som.x);
    // Damage can join the start of one frame to the end of the next, which gives an X that was never sent.
    if (som.repeated || (!mode && (m_announced || (m_command && som.begin <= m_commandEnd + somBits(som.x)))))
        return;
    m_events.emplace_back(Commanded{som.x, mode});
    if (!mode)
        return;
    endPage(PageEnding::BrokenOff);
    // A command alone may be repeated, when its sender has heard no ACK.
    if (std::exchange(m_pageBegun, false))
        m_events.emplace_back(PageMissed{.begun = true});
    m_pageCommanded = true;
    m_commandAnswered = false;
    m_command = mode;
    m_commandEnd = som.end;
    m_inverted = som.inverted;
    m_deadline = now + receiverTimeOut;
    if (mode->coding == Coding::Uncompressed)
        m_reader = std::make_unique<PageReader>(*mode);
}

void Receiver::handleRun(const Signal& run, Instant now) {
    const bool upright = run.inverted == m_inverted;
    if (run.kind == Signal::Kind::S0Run) {
        m_eotHeard = m_eotHeard && run.repeated;
        if (!std::exchange(m_eotHeard, true)) {
            endPage(PageEnding::BrokenOff);
            endTransmission(true);
        }
    } else if (m_reader && m_reader->decoder() &&
               (m_announced || m_reader->mode().coding != Coding::Uncompressed)) {
        // An uncompressed page has no RTC: EOM alone says that it is whole.
        const bool uncompressed = m_reader->mode().coding == Coding::Uncompressed;
        endPage(uncompressed && upright ? PageEnding::Complete : PageEnding::BrokenOff);
    } else if (!upright && m_deadline && !m_command) {
        constexpr std::chrono::seconds commandFollows{3};
        m_deadline = std::max(*m_deadline, now + commandFollows);
    }
}

void Receiver::report(const Signal& signal, const BitStream& stream) {
    // Until a command shows the line's polarity, a run of S1 out of the blue is the NOT EOM before it.
    const bool opening = signal.kind == Signal::Kind::S1Run && !m_deadline;
    const bool lineInverted = opening                              ? !signal.inverted
                              : signal.kind == Signal::Kind::S1Run ? m_inverted
                                                                   : signal.inverted;
    BitStream upright;
    upright.append(stream, signal.begin, signal.end, lineInverted);
    m_events.emplace_back(Signalled{false, describe(signal, lineInverted), upright.octets(0, upright.end())});
}

void Receiver::announce() {
    if (m_announced || !m_reader->started())
        return;
    m_announced = true;
    m_pageCommanded = m_pageBegun = false;
    if (const auto& command = m_reader->command()) {
        BitStream message;
        writeAppended(*command, message);
        report({.kind = Signal::Kind::Appended, .end = message.end(), .information = *command}, message);
    } else if (m_reader->skippedCommand()) {
        m_events.emplace_back(
            Signalled{false, "Appended message, skipped: damaged, or in another maker's framing"});
    }
    m_events.emplace_back(
        PageStarted{m_reader->mode(), m_reader->command(), std::exchange(m_resumed, false)});
}

ReceivedPage Receiver::received(PageEnding otherwise) const {
    const PageDecoder& decoder = *m_reader->decoder();
    return {decoder.page(), m_reader->mode(),    decoder.ending().value_or(otherwise),
            m_inverted,     m_reader->command(), m_reader->correctedBits()};
}

void Receiver::endPage(PageEnding otherwise) {
    // What came before a pause has been handed over already.
    if (m_reader && !m_pause) {
        m_reader->finish();
        announce();
        if (m_announced)
            m_events.emplace_back(received(otherwise));
    }
    dropPage();
}

void Receiver::dropPage() {
    m_reader.reset();
    m_command.reset();
    m_pause.reset();
    m_announced = m_resumed = false;
    m_progress = 0;
}

void Receiver::endTransmission(bool byEot) {
    m_deadline.reset();
    if (m_pageCommanded || m_pageBegun)
        m_events.emplace_back(PageMissed{m_pageBegun, byEot && !m_pageBegun && !m_commandAnswered});
    m_pageCommanded = m_pageBegun = false;
    m_events.emplace_back(TransmissionEnded{byEot});
}

} // namespace wilco::fax
