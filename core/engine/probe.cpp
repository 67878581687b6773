#include "core/engine/probe.h"

#include "core/engine/link_thread.h"
#include "core/station/directory/link_types.h"

#include <QEventLoop>
#include <QTimer>

namespace wilco::station {

Result<links::LinkStatus> probeLink(const links::LinkSettings& link, const QString& station) {
    constexpr std::chrono::seconds timeout{3};
    const links::LinkType& type = *WILCO_TRY(linkTypeOf(link.protocol));
    links::LinkSettings complete = link;
    complete.options = WILCO_TRY(links::completeOptions(type, link.options));

    QEventLoop loop;
    LinkThread thread(type, complete, station);
    QObject::connect(&thread, &LinkThread::statusChanged, &loop, [&] {
        if (thread.status().state != links::LinkState::Down)
            loop.quit();
    });
    QTimer::singleShot(timeout, &loop, &QEventLoop::quit);
    loop.exec();
    return thread.status();
}

} // namespace wilco::station
