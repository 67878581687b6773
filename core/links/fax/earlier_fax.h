#pragma once

#include "core/protocols/fax/events.h"

namespace wilco::links {

/// What is remembered of the faxes that came before, to tell whether a new one may be only the rest of one.
/// 188-161D numbers no pages, so this goes by how they ended and by what their pages show.
class EarlierFax {
public:
    enum class Ending {
        Whole,
        /// Its sender withdrew the call for a page: an urgent fax comes next, and then the rest.
        GaveWay,
        /// Its sender ended it early, or knows that the line was lost.
        BrokenOff,
        /// Its sender may be going on unawares.
        FellSilent,
    };

    /// Takes each page of a fax, counted from 1.
    void add(const fax::ReceivedPage& received, int number);
    void end(Ending ending);

    /// Of the fax whose pages are being added.
    [[nodiscard]] bool mayBeContinued() const { return m_continued; }

private:
    struct Unfinished {
        /// Empty if it never came.
        std::optional<fax::ReceivedPage> firstPage;
        Ending ending = Ending::BrokenOff;

        [[nodiscard]] bool beginsAgainWith(const fax::Page& page) const;
    };

    std::optional<Unfinished> m_unfinished;
    /// It waits until the urgent fax has ended.
    std::optional<Unfinished> m_overtaken;
    /// Of the latest fax, which is taken together with the one that it continues.
    std::optional<fax::ReceivedPage> m_firstPage;
    std::optional<fax::Page> m_lastPage;
    int m_pages = 0;
    bool m_continued = false;
};

} // namespace wilco::links
