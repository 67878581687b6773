#include "core/protocols/fax/transmitter.h"

#include "core/protocols/fax/fec.h"

namespace wilco::fax {
namespace {

using namespace std::chrono_literals;

constexpr Duration preambleTime = 250ms;
constexpr std::size_t shortStuffing = 32;
/// Inside the 2 to 3 s of 5.2.5.2.1, with room for an FEC block.
constexpr Duration leadInTime = 2300ms;
constexpr Duration uncompressedEomTime = 2s;
constexpr Duration beforeSecondEom = 500ms;
constexpr Duration beforeEot = 1s;
// 5.2.5.3.3. Its window opens at 2 s, but a terminal that answers sooner is no less ready.
constexpr Duration latestResponse = 15s;
constexpr Duration afterResponse = 2s;

} // namespace

void Transmitter::send(Document document) {
    m_document = std::move(document);
    m_mode = m_document.mode.standard();
    m_page = m_judgedPages = m_confirmedPages = 0;
    m_farEndAcknowledges = m_document.farEndAcknowledges;
    m_tries = 0;
    m_cancelled = m_commandOwed = false;
    m_allPages = m_document.pageCount;
    m_unacknowledged.reset();
    m_capabilities.reset();
    m_outcome = {};
    m_phase = m_document.pageCount > 0 ? Phase::Command : Phase::Draining;
}

void Transmitter::cancel() {
    m_cancelled = true;
    m_deadline.reset();
    if (m_phase == Phase::Lines)
        writeEndOfMessage();
    if (m_phase == Phase::AwaitLastAcknowledgment)
        conclude();
    else if (busy() && m_phase != Phase::Draining)
        m_phase = Phase::Ending;
}

void Transmitter::respond(Response response, std::optional<Information> capabilities) {
    m_response = PendingResponse{response, std::move(capabilities)};
}

bool Transmitter::producing() const {
    return m_phase == Phase::Command || m_phase == Phase::LeadIn || m_phase == Phase::Lines ||
           m_phase == Phase::Ending;
}

bool Transmitter::wantsLine() const {
    return producing() || m_phase == Phase::Draining || m_response || m_sent < m_line.end();
}

std::size_t Transmitter::bitsIn(Duration time) const {
    return static_cast<std::size_t>((time * m_settings.rate + 1s - Duration(1)) / 1s);
}

Octets Transmitter::pull(std::size_t count, Instant now) {
    advance(now);
    while (m_line.end() < m_sent + 8 * count)
        if (!produce()) {
            m_line.repeat(true, (8 - m_line.end() % 8) % 8);
            break;
        }
    const Position end = std::min(m_line.end(), m_sent + 8 * count);
    Octets octets = m_line.octets(m_sent, end);
    m_sent = end;
    m_line.dropBefore(m_sent);
    if (m_sent >= m_mark)
        drained(now);
    return octets;
}

bool Transmitter::produce() {
    // Between a command and its data a response would be taken for part of them.
    const bool lineIsFree = m_phase != Phase::Lines && (m_phase != Phase::LeadIn || m_settings.handshake);
    if (m_response && lineIsFree) {
        writePreamble();
        writeResponse(m_line);
        m_line.repeat(true, shortStuffing);
        m_responseEnd = m_line.end();
        return true;
    }
    switch (m_phase) {
    case Phase::Command: writeCommand(); return true;
    case Phase::LeadIn: writeLeadIn(); return true;
    case Phase::Lines: writeLine(); return true;
    case Phase::Ending: writeEnding(); return true;
    default: return false;
    }
}

void Transmitter::writeSignal(BitStream& out, const Signal& signal) {
    const Position start = out.end();
    if (signal.kind == Signal::Kind::Som) {
        writeSom(signal.x, out);
    } else if (signal.kind == Signal::Kind::Appended) {
        writeAppended(signal.information, out);
    } else {
        const std::uint64_t word = signal.kind == Signal::Kind::S0Run ? s0 : s1;
        writeRun(signal.inverted ? ~word : word, runWords, out);
    }
    m_events.emplace_back(Signalled{true, describe(signal, false), out.octets(start, out.end())});
}

void Transmitter::writePreamble() {
    m_line.repeat(true, bitsIn(preambleTime));
    writeSignal(m_line, {.kind = Signal::Kind::S1Run, .inverted = true});
}

void Transmitter::writeResponse(BitStream& out) {
    writeSignal(out, {.x = static_cast<int>(m_response->response)});
    if (m_response->capabilities)
        writeSignal(out, {.kind = Signal::Kind::Appended, .information = *m_response->capabilities});
    m_response.reset();
}

void Transmitter::writeEnding() {
    // A command that no page follows is the only way to tell the far end that it has not had them all.
    if (m_commandOwed)
        writeCommand();
    m_line.repeat(true, bitsIn(beforeEot));
    writeSignal(m_line, {.kind = Signal::Kind::S0Run});
    m_mark = m_line.end();
    m_phase = Phase::Draining;
}

void Transmitter::writeCommand() {
    m_commandOwed = false;
    const int x = commandValue(m_document.mode);
    writePreamble();
    writeSignal(m_line, {.x = x});
    m_mark = m_line.end() - (somRepetitions - 1) * somBits(x);
    m_capabilities.reset();
    m_phase = m_settings.handshake ? Phase::AwaitResponse : Phase::LeadIn;
}

void Transmitter::writeLeadIn() {
    // 5.2.5.4.2.1: no appended command in the uncompressed mode, nor to a receiver that showed no sign of
    // one.
    const bool uncompressed = m_document.mode.coding == Coding::Uncompressed;
    const bool enhanced = m_settings.appended && !uncompressed && (!m_settings.handshake || m_capabilities);
    m_mode = !enhanced        ? m_document.mode.standard()
             : m_capabilities ? m_capabilities->nearest(m_document.mode)
                              : m_document.mode;
    const Duration lineTime = !enhanced        ? standardLineTime
                              : m_capabilities ? m_capabilities->lineTime(m_mode.resolution)
                                               : m_settings.lineTime;
    Result<Page> page = m_document.load(m_page, m_mode);
    if (page && (!m_mode.fits(*page) || page->height() == 0))
        page = fail(ErrorCode::Invalid, "It is empty, or does not fit the mode.");
    if (!page) {
        m_outcome = {.fault = SendFault::Unreadable, .page = m_page, .reason = page.error().message};
        m_phase = Phase::Ending;
        return;
    }
    const auto dataBitsIn = [&](std::size_t lineBits) {
        return m_mode.coding == Coding::Fec ? (lineBits * blockDataBits + blockBits - 1) / blockBits
                                            : lineBits;
    };
    m_encoder.emplace(std::move(*page), m_mode, dataBitsIn(bitsIn(lineTime)));

    // After a handshake the 2 s have already passed in silence.
    const Position due = m_line.end() + bitsIn(m_settings.handshake ? preambleTime : leadInTime);
    m_line.repeat(true, m_settings.handshake ? bitsIn(preambleTime) : shortStuffing);
    if (!uncompressed)
        writeSignal(m_line, {.x = m_mode.coding == Coding::Fec ? fecUsed : fecNotUsed});
    const Position first = data().end() + dataBitsIn(due - std::min(due, m_line.end()));
    if (enhanced)
        writeSignal(data(), {.kind = Signal::Kind::Appended,
                             .information = Information::command(m_mode, lineTime, m_document.alert,
                                                                 m_settings.terminalId)});
    data().repeat(true, std::max(shortStuffing, first - std::min(first, data().end())));
    m_encoder->open(data());
    m_phase = Phase::Lines;
}

void Transmitter::writeLine() {
    m_encoder->writeLine(data());
    const bool responds = m_response.has_value();
    if (responds)
        writeResponse(data());
    m_encoder->closeLine(data());
    codeBlocks();
    if (responds)
        m_responseEnd = m_line.end();
    if (!m_encoder->done())
        return;
    writeEndOfMessage();
    m_unacknowledged = m_page;
    m_tries = 0;
    m_phase = ++m_page < m_document.pageCount ? Phase::Command : Phase::Ending;
    m_commandOwed = m_page < m_allPages;
}

void Transmitter::writeEndOfMessage() {
    m_encoder.reset();
    if (m_mode.coding == Coding::Uncompressed) {
        // EOM would tell the far end that this page is whole.
        if (m_cancelled)
            return;
        writeRun(s1, bitsIn(uncompressedEomTime) / syncBits + 1 - runWords, m_line);
    } else {
        data().repeat(true, shortStuffing);
    }
    if (m_mode.coding == Coding::Fec) {
        writeRun(s1, runWords, m_uncoded);
        m_uncoded.repeat(true, (blockDataBits - m_uncoded.end() % blockDataBits) % blockDataBits);
        codeBlocks();
        m_line.repeat(true, bitsIn(beforeSecondEom));
    }
    writeSignal(m_line, {.kind = Signal::Kind::S1Run});
}

void Transmitter::codeBlocks() {
    for (; m_coded + blockDataBits <= m_uncoded.end(); m_coded += blockDataBits)
        encodeBlock(m_uncoded, m_coded, m_line);
    m_uncoded.dropBefore(m_coded);
}

/// Time-outs count from when a signal has left, however long the port held it back.
void Transmitter::drained(Instant now) {
    if (m_phase == Phase::AwaitResponse && !m_deadline) {
        m_deadline = now + latestResponse;
    } else if (m_phase == Phase::Draining) {
        if (!m_unacknowledged || !m_farEndAcknowledges || m_cancelled)
            return conclude();
        m_phase = Phase::AwaitLastAcknowledgment;
        m_capabilities.reset();
        m_deadline = now + latestResponse;
    }
}

void Transmitter::heard(Response response, Instant now) {
    if (m_phase != Phase::AwaitResponse || !m_deadline)
        return;
    m_answer = response;
    m_capabilities.reset();
    m_phase = Phase::Answered;
    m_deadline = now + afterResponse;
}

void Transmitter::heard(const Information& capabilities) {
    const bool awaited = m_phase == Phase::Answered || m_phase == Phase::AwaitLastAcknowledgment;
    // After a stall a response may come between two tries. It is no ACK then, but its verdict holds.
    const bool late = busy() && m_tries > 0 && m_unacknowledged;
    if (!m_settings.appended || !(awaited || late))
        return;
    m_capabilities = capabilities;
    m_farEndAcknowledges = m_farEndAcknowledges || capabilities.lastPage() != PageQuality::None;
    takeAcknowledgment();
    if (m_phase == Phase::AwaitLastAcknowledgment && !m_unacknowledged)
        conclude();
}

void Transmitter::advance(Instant now) {
    if (!m_deadline || now < *m_deadline)
        return;
    m_deadline.reset();
    switch (m_phase) {
    case Phase::AwaitResponse: return refused(SendFault::NoResponse, now);
    case Phase::Answered: return actOnResponse(now);
    case Phase::Pause: m_phase = Phase::Command; return;
    default: return askAgainForLastAcknowledgment();
    }
}

void Transmitter::actOnResponse(Instant now) {
    if (m_answer != Response::Ack)
        return refused(m_answer == Response::Nak ? SendFault::NotReady : SendFault::Illegal, now);
    m_unacknowledged.reset();
    // A verdict that was missed is never given again. Stopping here lets the owner repeat the page in its
    // place.
    const bool missed = m_farEndAcknowledges && m_judgedPages < m_page && m_outcome.fault == SendFault::None;
    m_phase = missed ? Phase::Ending : Phase::LeadIn;
}

/// The far end answers each EOT with its verdict on the last page, so a stall need not cost that page.
void Transmitter::askAgainForLastAcknowledgment() {
    if (++m_tries >= m_settings.tries + m_settings.triesThroughStall)
        return conclude();
    m_events.emplace_back(Retrying{SendFault::Unconfirmed, m_page - 1});
    m_phase = Phase::Ending;
}

void Transmitter::takeAcknowledgment() {
    const PageQuality quality = m_capabilities->lastPage();
    if (!m_unacknowledged || quality == PageQuality::None)
        return;
    const std::size_t page = *std::exchange(m_unacknowledged, std::nullopt);
    // After an ACK that we missed, the far end's verdict is on a page that never came.
    if (quality == PageQuality::Unacceptable && m_tries > 0)
        return;
    ++m_judgedPages;
    m_events.emplace_back(PageAcknowledged{page, quality});
    if (quality == PageQuality::Unacceptable)
        note(SendFault::Unacceptable, page);
    else
        ++m_confirmedPages;
}

void Transmitter::refused(SendFault fault, Instant now) {
    const bool stall = (m_page > 0 || m_farEndAcknowledges) && fault == SendFault::NoResponse;
    if (++m_tries < m_settings.tries + (stall ? m_settings.triesThroughStall : 0) &&
        fault != SendFault::Illegal) {
        m_events.emplace_back(Retrying{fault, m_page});
        m_phase = Phase::Pause;
        m_deadline = now + m_settings.retryPause;
        return;
    }
    m_outcome = {.fault = fault, .page = m_page};
    if (m_page == 0)
        return conclude();
    // Without EOT the far end would take the next fax for more pages of this one (5.2.5.6b).
    m_unacknowledged.reset();
    m_phase = Phase::Ending;
}

void Transmitter::note(SendFault fault, std::size_t page) {
    if (m_outcome.fault == SendFault::None)
        m_outcome = {.fault = fault, .page = page};
}

void Transmitter::conclude() {
    if (m_farEndAcknowledges && m_judgedPages < m_page)
        note(SendFault::Unconfirmed, m_judgedPages);
    m_outcome.confirmed = m_document.pageCount > 0 && m_confirmedPages == m_document.pageCount;
    m_outcome.mode = m_mode;
    if (m_outcome.fault == SendFault::None)
        m_outcome.page = m_page;
    if (!m_cancelled)
        m_events.emplace_back(m_outcome);
    m_document = {};
    m_deadline.reset();
    m_phase = Phase::Idle;
}

Duration closingTime(int rate) {
    return beforeEot + fromSeconds(static_cast<double>(runWords * syncBits) / rate);
}

Result<> transmit(Document document, Settings settings, const std::function<void(OctetView)>& sink) {
    constexpr std::size_t pieceOctets = 4096;
    WILCO_TRY(validate(document.mode));
    WILCO_TRY(validateRate(settings.rate));
    settings.handshake = false;
    Transmitter transmitter(std::move(settings));
    transmitter.send(std::move(document));
    while (transmitter.wantsLine()) {
        sink(transmitter.pull(pieceOctets, {}));
        for (const Event& event : transmitter.takeEvents())
            if (const auto* ended = std::get_if<SendEnded>(&event); ended && ended->fault != SendFault::None)
                return failAt(ErrorCode::Invalid, ended->page + 1, "Page {} cannot be sent. {}",
                              ended->page + 1, ended->reason);
    }
    return {};
}

} // namespace wilco::fax
