// What the engine does about the state of its database.
#include "core/engine/rounds.h"
#include "core/station/context/backup.h"
#include "core/store/database_files.h"
#include "core/store/erasure.h"

#include <QFileInfo>

namespace wilco::station {
namespace {

/// Checking a larger file first would delay the start.
constexpr qint64 maxCheckedAtStart = qint64{16} * 1024 * 1024;
/// Any command writes for a moment; only a longer lock is worth a word.
constexpr std::chrono::seconds lockWorthTelling{1};
/// The window's own search can hold up the first try.
constexpr int failedErasuresWorthTelling = 2;

} // namespace

Result<> Engine::checkStore(const Folder& folder) {
    if (QFileInfo(folder.database()).size() <= maxCheckedAtStart || store::isSuspect(folder.database()))
        return m_context->db().checkIntegrity();
    // What it finds leaves the mark on the database, and the next round sees that.
    m_checker.reset(QThread::create([path = folder.database()] {
        std::ignore =
            store::Database::open(path, store::Database::Mode::ReadOnly).and_then([](store::Database db) {
                return db.checkPages();
            });
    }));
    m_checker->start();
    return {};
}

bool Engine::awaitsOtherWriter(const Error& error) {
    if (!m_context->db().wasLockedOut() || m_stopping)
        return false;
    m_lockedOutSince = m_lockedOutSince.value_or(steadyNow());
    const Duration waited = steadyNow() - *m_lockedOutSince;
    if (waited >= lockWorthTelling)
        reportStoreFault(toQString(error.message));
    return waited < store::usualLockWait;
}

QString Engine::describeFault(const Error& error) {
    if (!m_context->db().isDisplaced())
        return toQString(error.message);
    // The open files still hold all that was acknowledged, but only for as long as this process lives.
    if (m_rescue.isEmpty()) {
        const QString path = m_context->folder().rescuePath();
        const Result<> rescued = backUp(*m_context, path);
        if (!rescued)
            return StationText::tr(
                       "%1 Its messages could not be rescued yet, and may be lost if the station stops: %2")
                .arg(toQString(error.message), toQString(rescued.error().message));
        m_rescue = StationText::tr(
                       "All that the station held was saved as %1. Stop the station, and restore that file.")
                       .arg(path);
    }
    return toQString(error.message) + u' ' + m_rescue;
}

void Engine::eraseTraces() {
    const Result<> erased = store::finishErasure(m_context->db());
    m_failedErasures = erased ? 0 : m_failedErasures + 1;
    if (m_failedErasures == failedErasuresWorthTelling)
        post({[why = toQString(erased.error().message)](Context& context) {
            context.alarm(
                {.kind = store::AlarmKind::Erasure,
                 .text = StationText::tr(
                             "What was deleted for good is still in the database's files. The station "
                             "keeps trying to erase it. %1")
                             .arg(why)});
        }});
}

void Engine::reportStoreFault(const QString& fault) {
    if (std::exchange(m_storeFault, fault) != fault)
        Q_EMIT storeFaultChanged(fault);
}

} // namespace wilco::station
