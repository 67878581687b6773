#pragma once

#include "core/protocols/fax/bit_stream.h"
#include "core/protocols/fax/mode.h"

namespace wilco::fax {

/// A page that runs on past this is ended there; it is twice what 5.2.2 asks for.
inline constexpr double maxReceivedMm = 2 * maxPageMm;

enum class PageEnding {
    Complete,
    BrokenOff, ///< Signalling followed without RTC.
    SyncLost,  ///< 5.2.4.
    TooLong,
};

constexpr auto namesOf(PageEnding) {
    using enum PageEnding;
    return std::to_array<EnumName<PageEnding>>(
        {{Complete, "complete"}, {BrokenOff, "broken-off"}, {SyncLost, "sync-lost"}, {TooLong, "too-long"}});
}

/// Turns a stream of page data into rows.
class PageDecoder {
public:
    explicit PageDecoder(const Mode& mode) : m_page(mode.blankPage()) {}
    virtual ~PageDecoder() = default;

    /// Decodes what it can of the stream. If that is `complete`, it waits for nothing more.
    virtual void advance(bool complete) = 0;
    /// The earliest bit that it still needs.
    [[nodiscard]] virtual Position needsFrom() const = 0;
    /// The stream ends in the midst of a sound line, so what looks like a signal there is the page's own.
    [[nodiscard]] virtual bool withinLine() const = 0;

    [[nodiscard]] const Page& page() const { return m_page; }
    /// Grows with each line synchronization code.
    [[nodiscard]] std::size_t progress() const { return m_progress; }
    /// Set once the data itself has ended the page.
    [[nodiscard]] std::optional<PageEnding> ending() const { return m_ending; }

protected:
    /// Adds white rows, and gives the first.
    int addRows(int count, RowState state) {
        const int first = m_page.height();
        m_page.setHeight(first + count);
        for (int y = first; y < first + count; ++y)
            m_page.setState(y, state);
        if (m_page.lengthMm() >= maxReceivedMm)
            m_ending = PageEnding::TooLong;
        return first;
    }

    Page m_page;
    std::size_t m_progress = 0;
    std::optional<PageEnding> m_ending;
};

} // namespace wilco::fax
