#pragma once

#include "core/store/journal.h"

#include <QCoreApplication>

namespace wilco::vmf {
class Catalogue;
}

namespace wilco::station {

/// The context of every sentence that the station shows to an operator.
struct Say {
    Q_DECLARE_TR_FUNCTIONS(Say)
};

/// Where a station keeps things; docs/station-folder.md describes them.
struct Folder {
    /// An empty path means the user's data folder.
    explicit Folder(const QString& chosen = {});

    [[nodiscard]] QString database() const { return path + u"/station.db"_qs; }
    [[nodiscard]] QString dictionaries() const { return path + u"/dictionaries"_qs; }
    [[nodiscard]] QString lock() const { return path + u"/engine.lock"_qs; }
    [[nodiscard]] QString preferences() const { return path + u"/window.ini"_qs; }
    [[nodiscard]] bool holdsStation() const;

    QString path;
};

/// Makes the folder if need be, and closes it to everyone but its owner.
Result<> makePrivateFolder(const Folder& folder);

/// What the station's operations work on: its database, its dictionaries and the time.
///
/// The operations are free functions that take a Desk, and run inside db().read() or db().write(). They
/// need no running engine, which is why each works alike from the window and from the command line.
class Desk {
public:
    static Result<Desk> create(const Folder& folder, const QString& name, qint64 urn);
    static Result<Desk> open(const Folder& folder,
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
    Desk(Folder folder, store::Database db) : m_folder(std::move(folder)), m_db(std::move(db)) {}

    Folder m_folder;
    store::Database m_db;
    std::function<UtcTime()> m_clock = utcNow;
    std::shared_ptr<const vmf::Catalogue> m_catalogue;
    QString m_dictionaryFiles; ///< Names, sizes and times of the files behind m_catalogue.
    Instant m_dictionariesSeen;
};

} // namespace wilco::station
