#include "core/links/fax/incoming_fax.h"

#include "core/io/documents/parts.h"
#include "core/io/documents/source.h"
#include "core/links/fax/fax_text.h"

#include <QUuid>

namespace wilco::links {

void IncomingFax::start(const fax::PageStarted& started) {
    if (started.resumed) {
        m_fax = m_paused;
        m_fax.document = m_closed.document;
        m_replacing = m_closed.pages > m_paused.pages;
        m_earlier = m_earlierWhenPaused;
    }
    if (started.command) {
        m_fax.sender = toQString(started.command->terminalId);
        m_eotExpected = true;
    }
}

QList<Arrival> IncomingFax::add(const fax::ReceivedPage& received) {
    if (m_fax.document.isEmpty())
        m_fax.document = QUuid::createUuid().toString(QUuid::WithoutBraces);
    Part part = documents::toPart(received.page);
    part.details[u"ending"] = toQString(received.ending);
    if (const QString problem = FaxText::problem(received, ++m_fax.pages); !problem.isEmpty()) {
        part.details[u"problem"] = problem;
        note(problem);
    }
    // The page was filed once already, as far as it had come before the pause.
    if (std::exchange(m_replacing, false))
        part.details[u"resumed"] = true;
    m_fax.brokenOff = received.ending != fax::PageEnding::Complete;
    m_fax.missed.reset();
    m_earlier.add(received, m_fax.pages);
    m_fax.mode = documents::toJson(received.mode);
    QList<Arrival> arrivals{arrival()};
    arrivals[0].parts = {part};
    arrivals[0].more = true;
    if (m_fax.pages == documents::maxDocumentPages) {
        note(FaxText::tr("It reached the limit of %1 pages; any further ones are filed as another fax.")
                 .arg(m_fax.pages));
        arrivals.append(*close(EarlierFax::Ending::BrokenOff));
    }
    return arrivals;
}

void IncomingFax::pause() {
    m_paused = m_fax;
    m_earlierWhenPaused = m_earlier;
}

void IncomingFax::missPage(const fax::PageMissed& missed) {
    m_fax.missed = missed;
    note(FaxText::tr("Page %1 was announced, but did not arrive.").arg(m_fax.pages + 1));
    m_fax.brokenOff = true;
}

std::optional<Arrival> IncomingFax::end(End how) {
    m_eotExpected = m_eotExpected || how == End::Eot;
    const bool cut = how == End::LineLost || (how == End::Silence && m_eotExpected);
    if (cut) {
        note(FaxText::tr("The line was lost or fell silent after page %1, so further pages may be missing.")
                 .arg(m_fax.pages));
        m_fax.brokenOff = true;
    }
    std::optional<Arrival> closing = close(ending(how));
    if (closing && cut)
        closing->details[u"may_be_resent"] = true;
    return closing;
}

EarlierFax::Ending IncomingFax::ending(End how) const {
    using enum EarlierFax::Ending;
    // A call alone is made again; a first page that had begun is taken by its sender as sent.
    if (!m_fax.brokenOff || (m_fax.pages == 0 && !(m_fax.missed && m_fax.missed->begun)))
        return Whole;
    if (how == End::Silence)
        return FellSilent;
    return m_fax.missed && m_fax.missed->withdrawn ? GaveWay : BrokenOff;
}

std::optional<Arrival> IncomingFax::close(EarlierFax::Ending ending) {
    std::optional<Arrival> closing;
    if (!m_fax.document.isEmpty()) {
        closing = arrival();
        if (m_earlier.mayBeContinued())
            closing->details[u"problem"] =
                u"%1 %2"_qs
                    .arg(FaxText::tr("This may be only the rest of an earlier fax, without its first pages."),
                         m_fax.problem)
                    .trimmed();
    }
    m_earlier.end(ending);
    m_closed = std::exchange(m_fax, {});
    m_replacing = false;
    return closing;
}

void IncomingFax::note(const QString& problem) {
    if (m_fax.problem.isEmpty())
        m_fax.problem = problem;
}

Arrival IncomingFax::arrival() const {
    Arrival arrival{
        .content = Content::Fax, .details = m_fax.mode, .sender = m_fax.sender, .document = m_fax.document};
    if (!m_fax.problem.isEmpty())
        arrival.details[u"problem"] = m_fax.problem;
    return arrival;
}

} // namespace wilco::links
