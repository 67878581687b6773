#include "core/engine/unpacker.h"

namespace wilco::station {

Unpacker::Unpacker(QObject* parent) : QObject(parent), m_worker(new QObject) {
    m_thread.setObjectName(u"unpacker"_qs);
    m_worker->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_worker, &QObject::deleteLater);
    m_thread.start();
}

Unpacker::~Unpacker() {
    m_thread.quit();
    m_thread.wait();
}

void Unpacker::add(const QString& source, qsizetype octets, Job job) {
    m_waiting.add(source, octets, std::move(job));
    advance();
}

void Unpacker::resume() {
    m_busy = false;
    advance();
}

void Unpacker::flush() {
    m_thread.quit();
    m_thread.wait();
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    while (!m_waiting.isEmpty())
        m_waiting.finish({}).handOn(nullptr);
}

void Unpacker::advance() {
    while (!m_busy && !m_waiting.isEmpty()) {
        const Job& job = m_waiting.next();
        if (job.octets.isEmpty()) {
            m_waiting.finish({}).handOn(nullptr);
            continue;
        }
        m_busy = true;
        QMetaObject::invokeMethod(m_worker, [this, octets = job.octets, catalogue = job.catalogue] {
            const Instant start = steadyNow();
            auto pdu = std::make_shared<ReceivedPdu>(catalogue, octets);
            pdu->unpackAll();
            QMetaObject::invokeMethod(this, [this, pdu = std::move(pdu), took = steadyNow() - start] {
                m_waiting.finish(took).handOn(pdu);
            });
        });
    }
}

} // namespace wilco::station
