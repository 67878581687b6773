#pragma once

#include "core/links/link.h"

#include <QThread>

namespace wilco::station {

/// One link's driver in a thread of its own. It tries again while the port cannot be opened. Its functions
/// are called, and its signals arrive, in the thread that made it.
class LinkThread : public QObject {
    Q_OBJECT
public:
    /// Returns once the driver has tried to open its port. `settings` has every option.
    LinkThread(const links::LinkType& type, const links::LinkSettings& settings, const QString& station,
               links::KnownHosts knownHosts = {});
    ~LinkThread() override;

    /// Closes the port and ends the thread. What the driver said last is signalled before this returns.
    void stop();

    [[nodiscard]] const links::LinkStatus& status() const { return m_status; }
    /// Only an open driver is given jobs.
    [[nodiscard]] bool isOpen() const { return m_open; }

    void submit(const links::Job& job);
    void cancel(links::JobId id);
    void settle(links::ArrivalId id, bool stored);
    void setCapturing(bool on);
    void restrictTo(const links::KnownHosts& hosts);

Q_SIGNALS:
    void statusChanged(wilco::links::LinkState before);
    void framesCaptured(const QList<wilco::links::Frame>& frames);
    void progressed(wilco::links::JobId id, double fraction, const QString& words);
    void finished(wilco::links::JobId id, wilco::links::Outcome outcome, const QString& detail);
    void arrived(const wilco::links::Arrival& arrival);
    void alarmed(const QString& text);
    void noted(const QString& text);
    void live(const QVariant& update);

private:
    class Side;
    void withDriver(std::function<void(links::Link&)> use);
    void take(const links::LinkStatus& status, bool open, const QList<links::Frame>& frames);

    QThread m_thread;
    Side* m_side; ///< Lives and dies in m_thread.
    links::LinkStatus m_status;
    bool m_open = false;
};

} // namespace wilco::station
