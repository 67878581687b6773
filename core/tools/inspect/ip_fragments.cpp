#include "core/tools/inspect/ip_fragments.h"

#include <algorithm>
#include <utility>

namespace wilco::inspect {

std::optional<IpFragments::Joined> IpFragments::add(const IpFragment& fragment) {
    constexpr std::size_t maxOpen = 256;
    constexpr std::size_t maxPieces = 1024;
    constexpr std::chrono::seconds lifetime(60); // RFC 8200 4.5
    // An identification is used again, and what is left of the earlier datagram must not complete the later.
    if (const auto former = m_open.find(fragment.datagram); former != m_open.end()) {
        const Open& open = former->second;
        const auto same = open.pieces.find(fragment.offset);
        if (fragment.time - open.latest > lifetime || open.frames.size() >= maxPieces ||
            (same != open.pieces.end() && !std::ranges::equal(same->second, fragment.data)))
            abandon(former);
    } else if (m_open.size() >= maxOpen) {
        abandon(std::ranges::min_element(m_open, {},
                                         [](const auto& entry) { return entry.second.frames.back(); }));
    }

    const auto place = m_open.try_emplace(fragment.datagram).first;
    Open& open = place->second;
    open.pieces[fragment.offset] = toOctets(fragment.data);
    open.frames.push_back(fragment.frame);
    open.latest = fragment.time;
    if (!fragment.more)
        open.total = fragment.offset + fragment.data.size();
    if (!open.total)
        return std::nullopt;
    std::size_t reached = 0;
    for (auto piece = open.pieces.begin(); piece != open.pieces.end() && piece->first <= reached; ++piece)
        reached = std::max(reached, piece->first + piece->second.size());
    if (reached != open.total)
        return std::nullopt;
    Joined joined{Octets(reached), open.frames.size()};
    for (const auto& [start, piece] : open.pieces)
        if (start + piece.size() <= reached)
            std::ranges::copy(piece, joined.data.begin() + static_cast<std::ptrdiff_t>(start));
    m_open.erase(place);
    return joined;
}

void IpFragments::abandon(Table::iterator open) {
    m_unjoined.insert(open->second.frames.begin(), open->second.frames.end());
    m_open.erase(open);
}

std::set<std::int64_t> IpFragments::takeUnjoined() {
    while (!m_open.empty())
        abandon(m_open.begin());
    return std::exchange(m_unjoined, {});
}

} // namespace wilco::inspect
