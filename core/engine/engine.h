#pragma once

#include "core/engine/rounds.h"
#include "core/engine/unpacker.h"
#include "core/station/context/control.h"

#include <QTimer>

namespace wilco::ports {
class StreamPort;
}

namespace wilco::station {

/// The thread that writes the store. It decides nothing: it gives Rounds the machine's clock, its timers, a
/// thread for each link, and the control socket.
class Engine : public QObject {
    Q_OBJECT
public:
    Engine();
    ~Engine() override;

    Result<> start(const Folder& folder);
    void command(Rounds::Work work, Rounds::Done done);
    void setCapturing(bool on);
    [[nodiscard]] QList<LinkReport> reports() const;
    [[nodiscard]] ReceiverReport receiverReport() const;
    [[nodiscard]] QString storeFault() const;

Q_SIGNALS:
    void changed();
    void linksReported(const QList<wilco::station::LinkReport>& reports);
    void storeFaultChanged(const QString& fault);
    void receiverReported(const wilco::station::ReceiverReport& report);
    void framesCaptured(const QList<wilco::links::Frame>& frames);
    void live(const QString& link, const QVariant& update);
    void capturingChanged(bool on);

private:
    Result<> checkStore(Context& context);
    std::unique_ptr<LinkDriver> startLinkThread(const Rounds::LinkPointer& link, links::KnownHosts hosts);
    void onArrival(const Rounds::LinkPointer& link, const links::Arrival& arrival);
    /// Opens, changes or closes the position receiver's port, as the settings say.
    void updateReceiverPort();
    /// Follows every call that may have moved the rounds' deadline.
    void setRoundTimer();
    void afterRound();
    void announceSoon();
    void announce();

    std::optional<EngineLock> m_lock;
    std::optional<Rounds> m_rounds;
    std::unique_ptr<QThread> m_checker;
    std::unique_ptr<ControlSocket> m_control;
    std::unique_ptr<ports::StreamPort> m_receiverPort;
    std::pair<QString, int> m_receiverAddress;
    ReceiverReport m_announcedReceiver;
    Unpacker m_unpacker{this};
    QTimer m_roundTimer{this};
    Deadline m_roundTimerDue;
    QTimer m_announceTimer{this};
    QTimer m_heartbeatTimer{this};
    QList<LinkReport> m_announced;
    bool m_capturing = false;
    bool m_stopping = false;
};

} // namespace wilco::station
