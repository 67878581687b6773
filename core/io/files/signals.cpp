#include "core/io/files/signals.h"

#include <QCoreApplication>
#include <QSocketNotifier>

#include <csignal>
#include <sys/eventfd.h>
#include <unistd.h>

namespace wilco {

void runUntilSignalled(const std::function<void()>& started) {
    // A handler may do little more than write, so it wakes the event loop through a descriptor.
    static const int wake = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    const QSocketNotifier notifier(wake, QSocketNotifier::Read);
    QObject::connect(&notifier, &QSocketNotifier::activated, [] { QCoreApplication::exit(); });
    for (const int number : {SIGTERM, SIGINT, SIGHUP}) {
        std::signal(number, [](int) {
            const std::uint64_t one = 1;
            [[maybe_unused]] const ssize_t written = write(wake, &one, sizeof one);
        });
    }
    started();
    QCoreApplication::exec();
}

} // namespace wilco
