#pragma once

#include "core/station/inbound/flood_limits.h"

#include <deque>
#include <map>

namespace wilco::station {

/// Arrivals that wait for a thread. Each source's stay in order, and the sources share that thread's time
/// equally, so that a stream of slow ones delays only its own sender.
template <typename Item>
class ArrivalQueue {
public:
    [[nodiscard]] bool isEmpty() const { return m_sources.empty(); }
    [[nodiscard]] bool holds(const QString& source) const { return m_sources.contains(source); }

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

    /// Whose turn it is. It stays so until finish(), whatever is added meanwhile.
    const Item& next() {
        if (!m_turn)
            m_turn = m_turns.extract(m_turns.begin());
        m_served = m_turn.key();
        return m_sources.at(m_turn.mapped()).items.front().first;
    }

    /// Takes out next(), and charges its source with the time that it took.
    Item finish(Duration took) {
        next();
        const auto place = m_sources.find(std::exchange(m_turn, {}).mapped());
        Source& source = place->second;
        auto [item, octets] = std::move(source.items.front());
        source.items.pop_front();
        source.octets -= octets;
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
    std::multimap<Duration, QString>::node_type m_turn;
    Duration m_served{};
};

} // namespace wilco::station
