#include "core/protocols/fax/send_queue.h"

#include <algorithm>

namespace wilco::fax {
namespace {

/// A receiver gives up a page after 15 s, and some of that may have passed before the stall shows here.
constexpr std::chrono::seconds harmfulStall{10};

Document fromPageOn(Document document, std::size_t first) {
    document.pageCount -= first;
    document.load = [first, load = std::move(document.load)](std::size_t index, const Mode& mode) {
        return load(first + index, mode);
    };
    return document;
}

} // namespace

void SendQueue::submit(OutgoingFax fax) {
    if (m_sending && m_sending->precedence < fax.precedence)
        m_terminal.stopAfterPage();
    const auto place =
        std::ranges::find_if(m_queue, [&](const Queued& other) { return other.precedence < fax.precedence; });
    m_queue.insert(place, Queued{std::move(fax)});
}

void SendQueue::cancel(FaxId id) {
    std::erase_if(m_queue, [id](const Queued& queued) { return queued.id == id; });
    if (m_sending && m_sending->id == id) {
        m_sending.reset();
        m_terminal.cancel();
    }
}

bool SendQueue::startNext() {
    if (m_sending || m_queue.empty() || !m_terminal.canSend())
        return false;
    m_sending = Sending{std::move(m_queue.front())};
    m_queue.pop_front();
    m_terminal.send(fromPageOn(m_sending->document, m_sending->first));
    return true;
}

std::optional<SendQueue::Progress> SendQueue::progress() const {
    if (!m_sending)
        return std::nullopt;
    const Transmitter& transmitter = m_terminal.transmitter();
    const std::size_t page = pageOf(transmitter.pageIndex());
    const std::size_t count = m_sending->document.pageCount;
    return Progress{m_sending->id, std::min(page, count - 1), count,
                    (static_cast<double>(page) + transmitter.pageFraction()) / static_cast<double>(count)};
}

void SendQueue::handle(const Event& event) {
    if (!m_sending)
        return;
    m_sending->document.farEndAcknowledges = m_terminal.transmitter().farEndAcknowledges();
    if (const auto* acknowledgment = std::get_if<PageAcknowledged>(&event))
        acknowledged(*acknowledgment);
    else if (const auto* end = std::get_if<SendEnded>(&event))
        ended(*end);
    else if (const auto* retrying = std::get_if<Retrying>(&event);
             retrying && retrying->fault == SendFault::NoResponse && retrying->page > 0)
        m_sending->silentAfterPage = m_sending->silentAfterPage.value_or(pageOf(retrying->page - 1));
}

void SendQueue::acknowledged(const PageAcknowledged& acknowledgment) {
    const std::size_t page = pageOf(acknowledgment.index);
    if (acknowledgment.quality == PageQuality::Acceptable)
        m_sending->flawedPage = m_sending->flawedPage.value_or(page);
    if (acknowledgment.quality != PageQuality::Unacceptable && page == m_sending->confirmed) {
        ++m_sending->confirmed;
        m_sending->repeats = 0;
    }
}

void SendQueue::ended(const SendEnded& end) {
    const std::size_t written = m_terminal.transmitter().pageIndex();
    m_pagesSent += written;
    const bool faulty = end.fault != SendFault::None;
    const bool allConfirmed = m_sending->confirmed >= pageOf(written);
    if (m_sending->stalled && (faulty || !allConfirmed) && repeat(Requeued::Cause::Stalled))
        return;
    if (m_sending->document.farEndAcknowledges && !allConfirmed &&
        (!faulty || end.fault == SendFault::Unconfirmed)) {
        if (!repeat(Requeued::Cause::Unconfirmed))
            conclude({.fault = SendFault::Unconfirmed, .mode = end.mode});
    } else if (!faulty && pageOf(written) < m_sending->document.pageCount) {
        requeue(Requeued::Cause::GaveWay, pageOf(written));
    } else {
        conclude(end);
    }
}

/// A far end that acknowledges pages will say what the stall did. Otherwise nobody can tell which page it
/// hit, since an adapter may hold several.
void SendQueue::stalledFor(Duration time) {
    if (!m_sending || time < harmfulStall)
        return;
    const bool known = std::exchange(m_sending->stalled, true);
    if (m_asksAcknowledgment && m_terminal.transmitter().busy())
        return;
    if (repeat(Requeued::Cause::Stalled))
        m_terminal.cancel();
    else if (m_sending->ended && !known)
        conclude(SendEnded(*m_sending->ended));
}

/// The end of the page before may have been lost in the port's buffers, so it goes again unless confirmed.
void SendQueue::lineLost() {
    if (!m_sending)
        return;
    const Transmitter& transmitter = m_terminal.transmitter();
    if (m_sending->confirmed == m_sending->document.pageCount) {
        m_pagesSent += transmitter.pageIndex();
        return conclude({.mode = transmitter.mode()});
    }
    const bool fromFirstInDoubt = m_sending->stalled || m_sending->document.farEndAcknowledges;
    requeue(Requeued::Cause::LineLost, fromFirstInDoubt
                                           ? firstInDoubt()
                                           : pageOf(std::max<std::size_t>(transmitter.pageIndex(), 1) - 1));
}

std::size_t SendQueue::firstInDoubt() const {
    return m_sending->document.farEndAcknowledges ? m_sending->confirmed : m_sending->first;
}

bool SendQueue::repeat(Requeued::Cause cause) {
    if (m_sending->repeats == maxRepeats)
        return false;
    ++m_sending->repeats;
    requeue(cause, firstInDoubt());
    return true;
}

void SendQueue::requeue(Requeued::Cause cause, std::size_t fromPage) {
    Queued rest = std::move(static_cast<Queued&>(*m_sending));
    m_sending.reset();
    rest.first = std::min(fromPage, rest.document.pageCount - 1);
    m_events.emplace_back(Requeued{rest.id, cause, rest.first, rest.document.pageCount});
    const auto place = std::ranges::find_if(
        m_queue, [&](const Queued& other) { return other.precedence <= rest.precedence; });
    m_queue.insert(place, std::move(rest));
}

void SendQueue::conclude(const SendEnded& end) {
    using enum Concluded::Outcome;
    const Sending& fax = *m_sending;
    Concluded result{.id = fax.id, .fault = end.fault, .reason = end.reason};
    if (end.fault != SendFault::None) {
        result.page = end.fault == SendFault::Unconfirmed ? fax.confirmed : pageOf(end.page);
        if (fax.document.farEndAcknowledges && fax.confirmed < result.page)
            result.unconfirmedPage = fax.confirmed;
    } else {
        result.outcome = fax.confirmed == fax.document.pageCount ? Delivered : Written;
        result.resumedAt = fax.first;
        result.flawedPage = fax.flawedPage;
        if (end.mode != fax.document.mode)
            result.lesserMode = end.mode;
    }
    if (result.outcome == Written) {
        result.silentAfterPage = fax.silentAfterPage;
        result.stalled = fax.stalled;
        result.neverAcknowledged = m_asksAcknowledgment;
        m_sending->ended = end;
    } else {
        m_sending.reset();
    }
    m_events.emplace_back(std::move(result));
}

} // namespace wilco::fax
