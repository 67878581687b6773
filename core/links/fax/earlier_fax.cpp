#include "core/links/fax/earlier_fax.h"

#include <algorithm>

namespace wilco::links {
namespace {

/// Less than this of a page may be only the marking or the letterhead that every page bears.
constexpr double tellingLengthMm = 50;

/// As far as both go, and leaving aside the lines that are known to be damaged.
bool showTheSame(const fax::Page& a, const fax::Page& b) {
    if (a.width() != b.width() || a.shades() != b.shades())
        return false;
    for (int y = 0; y < std::min(a.height(), b.height()); ++y)
        if (a.state(y) == fax::RowState::Clean && b.state(y) == fax::RowState::Clean &&
            !std::ranges::equal(a.row(y), b.row(y)))
            return false;
    return true;
}

bool areTheSame(const fax::Page& a, const fax::Page& b) {
    return a.height() == b.height() && showTheSame(a, b);
}

} // namespace

bool EarlierFax::Unfinished::beginsAgainWith(const fax::Page& page) const {
    if (!firstPage)
        return false;
    if (firstPage->ending == fax::PageEnding::Complete)
        return areTheSame(firstPage->page, page);
    return showTheSame(firstPage->page, page) &&
           (ending != Ending::FellSilent || firstPage->page.lengthMm() >= tellingLengthMm);
}

void EarlierFax::add(const fax::ReceivedPage& received, int number) {
    if (number == 1) {
        // A sender that missed the acknowledgment of a page goes on from that page, though it came whole.
        const bool repeatsLastPage = m_lastPage && areTheSame(*m_lastPage, received.page) &&
                                     !(m_firstPage && areTheSame(m_firstPage->page, received.page));
        m_continued = m_unfinished ? !m_unfinished->beginsAgainWith(received.page) : repeatsLastPage;
        if (!m_continued)
            m_firstPage = received;
        else if (m_unfinished)
            m_firstPage = m_unfinished->firstPage;
        m_unfinished.reset();
    }
    m_lastPage = received.page;
    m_pages = number;
}

void EarlierFax::end(Ending ending) {
    const int pages = std::exchange(m_pages, 0);
    const bool continued = std::exchange(m_continued, false);
    if (pages == 0) {
        if (ending == Ending::FellSilent && !m_unfinished)
            m_unfinished = Unfinished{std::nullopt, ending};
    } else if (ending == Ending::Whole) {
        m_unfinished = std::exchange(m_overtaken, std::nullopt);
    } else if (ending == Ending::GaveWay) {
        m_overtaken = Unfinished{m_firstPage, ending};
    } else if (ending == Ending::FellSilent || pages > 1 || continued ||
               m_firstPage->ending != fax::PageEnding::BrokenOff) {
        // What its sender broke off within the first page has no rest: it comes whole or not at all.
        m_unfinished = Unfinished{m_firstPage, ending};
    }
}

} // namespace wilco::links
