// What the rounds do about the state of their database.
#include "core/engine/rounds.h"
#include "core/station/context/backup.h"
#include "core/store/erasure.h"

namespace wilco::station {
namespace {

/// Any command writes for a moment; only a longer lock is worth a word.
constexpr std::chrono::seconds lockWorthTelling{1};
/// The window's own search can hold up the first try.
constexpr int failedErasuresWorthTelling = 2;

} // namespace

bool Rounds::awaitsOtherWriter(const Error& error) {
    if (!m_context.db().wasLockedOut() || m_stopping)
        return false;
    m_lockedOutSince = m_lockedOutSince.value_or(m_surroundings.steadyNow());
    const Duration waited = m_surroundings.steadyNow() - *m_lockedOutSince;
    if (waited >= lockWorthTelling)
        reportStoreFault(toQString(error.message));
    return waited < store::usualLockWait;
}

QString Rounds::describeFault(const Error& error) {
    if (!m_context.db().isDisplaced())
        return toQString(error.message);
    // The open files still hold all that was acknowledged, but only for as long as this process lives.
    if (m_rescue.isEmpty()) {
        const QString path = m_context.folder().rescuePath();
        const Result<> rescued = backUp(m_context, path);
        if (!rescued)
            return StationText::tr("%1 The station's messages could not be rescued yet, and may be lost if "
                                   "the station stops: %2")
                .arg(toQString(error.message), toQString(rescued.error().message));
        m_rescue = StationText::tr(
                       "All that the station held was saved as %1. Stop the station, and restore that file.")
                       .arg(path);
    }
    return toQString(error.message) + u' ' + m_rescue;
}

void Rounds::eraseTraces() {
    const Result<> erased = store::finishErasure(m_context.db());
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

void Rounds::reportStoreFault(const QString& fault) {
    if (std::exchange(m_storeFault, fault) != fault)
        m_surroundings.storeFaultChanged(fault);
}

} // namespace wilco::station
