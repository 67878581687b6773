#pragma once

#include "core/station/context/folder.h"
#include "core/station/context/station_text.h"
#include "core/store/journal.h"

namespace wilco::vmf {
class Catalogue;
}

namespace wilco::station {

/// What the station's operations work on: its database, its dictionaries and the time.
///
/// The operations are free functions that take a Context, and run inside db().read() or db().write(). They
/// need no running engine, which is why each works alike from the window and from the command line.
class Context {
public:
    static Result<Context> create(const Folder& folder, const QString& name, qint64 urn);
    static Result<Context> open(const Folder& folder,
                                store::Database::Mode mode = store::Database::Mode::Existing);

    [[nodiscard]] const Folder& folder() const { return m_folder; }
    [[nodiscard]] store::Database& db() { return m_db; }

    /// The built-in forms and the user's. Files dropped into the folder are noticed within a second.
    std::shared_ptr<const vmf::Catalogue> catalogue();

    [[nodiscard]] UtcTime now() const { return m_clock(); }
    void setClock(std::function<UtcTime()> clock) { m_clock = std::move(clock); }

    /// Both fill in the time. An alarm is logged too, with the unit and the state that it is about.
    void log(store::LogEntry entry);
    void alarm(store::Alarm alarm, const QString& unit = {}, std::optional<delivery::State> state = {});

private:
    Context(Folder folder, store::Database db) : m_folder(std::move(folder)), m_db(std::move(db)) {}

    Folder m_folder;
    store::Database m_db;
    std::function<UtcTime()> m_clock = utcNow;
    std::shared_ptr<const vmf::Catalogue> m_catalogue;
    QString m_dictionaryFiles; ///< Names, sizes and times of the files behind m_catalogue.
    Instant m_dictionariesSeen;
};

} // namespace wilco::station
