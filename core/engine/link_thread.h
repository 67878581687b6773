#pragma once

#include "core/engine/link_driver.h"

#include <QThread>

namespace wilco::station {

/// One link's driver in a thread of its own. It tries again while the port cannot be opened. Its functions
/// are called, and its signals arrive, in the thread that made it.
class LinkThread final : public QObject, public LinkDriver {
    Q_OBJECT
public:
    /// Returns once the driver has tried to open its port. `settings` has every option.
    LinkThread(const links::LinkType& type, const links::LinkSettings& settings, const QString& station,
               links::KnownHosts knownHosts = {});
    ~LinkThread() override;

    /// Also ends the thread.
    void stop() override;
    [[nodiscard]] bool isOpen() const override { return m_open; }
    void submit(const links::Job& job) override;
    void cancel(links::JobId id) override;
    void settle(links::ArrivalId id, bool stored) override;
    void restrictTo(const links::KnownHosts& hosts) override;
    void answerNow() override;

    [[nodiscard]] const links::LinkStatus& status() const { return m_status; }
    void setCapturing(bool on);

Q_SIGNALS:
    void statusChanged();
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
