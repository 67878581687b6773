#pragma once

#include "core/protocols/47001/header/pdu.h"

#include <map>

namespace wilco::inspect {

/// Gives old messages new Originator DTGs. Copies of a message stay copies, different ones stay different and
/// in their order, and whatever names a changed DTG follows it.
class FreshDtgs {
public:
    /// Call it for every PDU, in the order of sending, before the first rewritten(). A DTG that is no time
    /// keeps its fault.
    void assign(const header::Pdu& pdu, UtcTime sending);

    /// A message keeps the time that it had until it perishes. One without an Originator DTG counts that from
    /// its capture, which was `age` ago.
    [[nodiscard]] Result<Octets> rewritten(header::Pdu pdu, std::chrono::milliseconds age) const;

private:
    struct Latest {
        std::chrono::sys_seconds second;
        /// -1 for none.
        int extension = -1;
    };

    bool renew(const header::Address& originator, header::Stamp& stamp) const;

    std::map<std::string, header::Stamp> m_byIdentity;
    std::map<std::string, Latest> m_byOriginator;
};

} // namespace wilco::inspect
