#include "core/station/context/context.h"

#include "core/station/context/dictionaries.h"
#include "core/station/context/settings.h"
#include "core/store/database_files.h"

#include <QDateTime>
#include <QDir>

#include <mutex>

namespace wilco::station {
namespace {

/// A large catalogue takes a while to read, and each thread of a station has a Context of its own.
std::shared_ptr<const vmf::Catalogue> sharedCatalogue(const Folder& folder, const QString& files) {
    static std::mutex mutex;
    static QString known;
    static std::weak_ptr<const vmf::Catalogue> last;
    const std::lock_guard lock(mutex);
    std::shared_ptr<const vmf::Catalogue> catalogue = last.lock();
    if (std::exchange(known, folder.path + files) != folder.path + files || !catalogue)
        last = catalogue = loadCatalogue(folder);
    return catalogue;
}

} // namespace

Result<Context> Context::create(const Folder& folder, const QString& name, qint64 urn) {
    if (folder.holdsStation())
        return failWith(ErrorCode::Refused, StationText::tr("%1 already holds a station.").arg(folder.path));
    WILCO_TRY(checkUnitName(name.trimmed()));
    WILCO_TRY(checkOwnUrn(urn));
    WILCO_TRY(makePrivateFolder(folder));

    store::removeDatabaseFiles(folder.newDatabase());
    {
        Context context(
            folder, WILCO_TRY(store::Database::open(folder.newDatabase(), store::Database::Mode::Create)));
        WILCO_TRY(context.db().write([&]() -> Result<> {
            WILCO_TRY(changeSetting(context, u"name"_qs, name));
            return changeSetting(context, u"urn"_qs, QString::number(urn));
        }));
    }
    WILCO_TRY(installNewDatabase(folder));
    return open(folder);
}

Result<Context> Context::open(const Folder& folder, store::Database::Mode mode) {
    if (const QFileInfo info(folder.path); info.exists() && !info.isExecutable())
        return failWith(ErrorCode::Io,
                        StationText::tr("%1 is not a folder that you may open.").arg(folder.path));
    if (!folder.holdsStation())
        return failWith(
            ErrorCode::NotFound,
            StationText::tr("There is no station in %1. Make one with \"wilco-cli init\", or choose another "
                            "folder with --station.")
                .arg(folder.path));
    return Context(folder, WILCO_TRY(store::Database::open(folder.database(), mode)));
}

std::shared_ptr<const vmf::Catalogue> Context::catalogue() {
    if (m_catalogue && steadyNow() - m_dictionariesSeen < std::chrono::seconds(1))
        return m_catalogue;
    m_dictionariesSeen = steadyNow();
    QString files;
    for (const QFileInfo& file : QDir(m_folder.dictionaries()).entryInfoList(QDir::Files, QDir::Name))
        files += u"%1 %2 "_qs.arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch()) + file.fileName();
    if (!m_catalogue || files != m_dictionaryFiles)
        m_catalogue = sharedCatalogue(m_folder, files);
    m_dictionaryFiles = files;
    return m_catalogue;
}

void Context::log(store::LogEntry entry) {
    entry.time = now();
    store::addLogEntry(m_db, entry);
}

void Context::alarm(store::Alarm alarm, const QString& unit, std::optional<delivery::State> state) {
    alarm.time = now();
    store::addAlarm(m_db, alarm);
    log({.kind = store::LogKind::Alarm,
         .text = alarm.text,
         .link = alarm.link,
         .message = alarm.message,
         .unit = unit,
         .state = state});
}

} // namespace wilco::station
