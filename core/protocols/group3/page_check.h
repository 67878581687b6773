#pragma once

#include "core/protocols/group3/page_file.h"

#include <optional>
#include <utility>

struct t30_state_s;

namespace wilco::group3 {

/// spandsp judges a page by its share of bad rows alone, so it confirms one whose carrier was lost halfway.
/// This sees to it that such a page is answered RTN, keeps what came of it, and says what any page lacks.
class PageCheck {
public:
    /// Call before spandsp hears these samples.
    void beforeAudio(t30_state_s& t30, std::span<const std::int16_t> samples, bool lost);
    /// Call with each frame, before spandsp acts on it.
    void onIncoming(t30_state_s& t30, OctetView frame);
    /// Gives the page that an outgoing RTN refuses, which spandsp discards.
    std::optional<ReceivedPage> onOutgoing(OctetView frame);

    /// For a page that spandsp has accepted.
    void judge(ReceivedPage& page) { page.gaps = std::exchange(m_gaps, false); }

private:
    std::int64_t m_samples = 0;
    std::int64_t m_lostSamples = 0;
    bool m_gaps = false;
    std::optional<ReceivedPage> m_ended;
};

} // namespace wilco::group3
