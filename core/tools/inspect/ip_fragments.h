#pragma once

#include "core/base/octets.h"
#include "core/base/time.h"

#include <map>
#include <set>

namespace wilco::inspect {

struct IpFragment {
    /// Both addresses, the identification and the protocol.
    Octets datagram;
    std::size_t offset = 0;
    bool more = false;
    OctetView data;
    std::int64_t frame = 0;
    UtcTime time;
};

/// Joins the fragments of IPv4 and IPv6 datagrams, and remembers the frames of those that never became whole.
class IpFragments {
public:
    struct Joined {
        Octets data;
        std::size_t frames = 0;
    };

    std::optional<Joined> add(const IpFragment& fragment);
    /// Gives up on those that are still open.
    std::set<std::int64_t> takeUnjoined();

private:
    struct Open {
        std::map<std::size_t, Octets> pieces;
        std::optional<std::size_t> total;
        std::vector<std::int64_t> frames;
        UtcTime latest;
    };
    using Table = std::map<Octets, Open>;

    void abandon(Table::iterator open);

    Table m_open;
    std::set<std::int64_t> m_unjoined;
};

} // namespace wilco::inspect
