#pragma once

#include <QStringList>

namespace wilco::test {

struct CrashReport {
    int messages = 0;
    int faxes = 0;
    /// Faxes that were filed whole a second time, marked as that; 188-161D has no duplicate key.
    int repeatedFaxes = 0;
    /// Further copies that a crash broke off, marked as incomplete.
    int brokenFaxes = 0;
    int killsAtAPage = 0;
    /// Each thing that was lost, doubled, stuck or damaged.
    QStringList faults;
};

/// Two station processes exchange traffic both ways over udp, modevi and fax links, while one or the other is
/// killed with SIGKILL `kills` times. Then both run until their queues are empty, and are examined.
CrashReport runCrashTrial(int kills, unsigned seed);

} // namespace wilco::test
