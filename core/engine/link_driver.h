#pragma once

#include "core/links/link.h"

namespace wilco::station {

/// Where the rounds send a link's jobs and verdicts: to a LinkThread, or to a simulated link in the tests.
/// The functions are those of links::Link. None but stop() calls back into the rounds.
class LinkDriver {
public:
    LinkDriver() = default;
    virtual ~LinkDriver() = default;
    Q_DISABLE_COPY_MOVE(LinkDriver)

    /// Closes the port. What the driver said last is reported before this returns.
    virtual void stop() = 0;
    /// Only an open driver is given jobs.
    [[nodiscard]] virtual bool isOpen() const = 0;

    virtual void submit(const links::Job& job) = 0;
    virtual void cancel(links::JobId id) = 0;
    virtual void settle(links::ArrivalId id, bool stored) = 0;
    virtual void restrictTo(const links::KnownHosts& hosts) = 0;
    /// That of links::Answerable. Other drivers do nothing.
    virtual void answerNow() {}
};

} // namespace wilco::station
