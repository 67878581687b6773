#pragma once

#include "core/bits/time.h"

#include <QString>

#include <deque>
#include <map>

namespace wilco::station {

/// What one IP address may have waiting, so that it cannot fill the backlog of its whole link.
inline constexpr std::size_t maxWaitingArrivals = 3000;
inline constexpr qsizetype maxWaitingOctets = qsizetype{12} * 1024 * 1024;

/// Arrivals that wait for the engine. Each source's stay in order, and the sources share the engine's time
/// equally: a small PDU can take a second to unpack, and a stream of those must delay only its own sender.
template <typename Item>
class Inflow {
public:
    [[nodiscard]] bool isEmpty() const { return m_turns.empty(); }

    [[nodiscard]] bool isFull(const QString& source) const {
        const auto found = m_sources.find(source);
        return found != m_sources.end() &&
               (found->second.items.size() >= maxWaitingArrivals || found->second.octets >= maxWaitingOctets);
    }

    void add(const QString& source, qsizetype octets, Item item) {
        const auto [place, added] = m_sources.try_emplace(source);
        place->second.items.emplace_back(std::move(item), octets);
        place->second.octets += octets;
        if (added)
            m_turns.emplace(m_served, source);
    }

    /// Gives the next item to `work`, which says how long it took. If that throws, the item stays.
    template <typename Work>
    Item serve(Work work) {
        const auto place = m_sources.find(m_turns.begin()->second);
        Source& source = place->second;
        const Duration took = work(source.items.front().first);
        auto [item, octets] = std::move(source.items.front());
        source.items.pop_front();
        source.octets -= octets;
        m_served = m_turns.extract(m_turns.begin()).key();
        if (source.items.empty())
            m_sources.erase(place);
        else
            m_turns.emplace(m_served + took, place->first);
        return std::move(item);
    }

private:
    struct Source {
        std::deque<std::pair<Item, qsizetype>> items;
        qsizetype octets = 0;
    };

    std::map<QString, Source> m_sources;
    /// Each source, by the time that it has had. A new one starts level with the one served last.
    std::multimap<Duration, QString> m_turns;
    Duration m_served{};
};

} // namespace wilco::station
