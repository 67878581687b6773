#pragma once

#include "core/engine/arrival_queue.h"
#include "core/station/inbound/received_pdu.h"

#include <QThread>

namespace wilco::station {

/// Unpacks costly PDUs in a thread of its own, so that other traffic is filed and answered meanwhile. Its
/// functions are called, and it hands on what it has unpacked, in the thread of its parent.
class Unpacker : public QObject {
public:
    struct Job {
        /// Empty for an arrival that only waits for those before it from the same source.
        QByteArray octets;
        std::shared_ptr<const vmf::Catalogue> catalogue;
        /// Gets null if nothing was unpacked.
        std::function<void(std::shared_ptr<ReceivedPdu>)> handOn;
    };

    explicit Unpacker(QObject* parent);
    ~Unpacker() override;

    [[nodiscard]] const ArrivalQueue<Job>& waiting() const { return m_waiting; }
    void add(const QString& source, qsizetype octets, Job job);
    /// One PDU can unpack to 64 MB, so the next is begun only when the last has been dealt with.
    void resume();
    /// Ends the thread, and hands on all that waits as it is.
    void flush();

private:
    void advance();

    ArrivalQueue<Job> m_waiting;
    QThread m_thread{this};
    QObject* m_worker; ///< Lives and dies in m_thread.
    bool m_busy = false;
};

} // namespace wilco::station
