#pragma once

#include "core/io/files/convert.h"

namespace wilco::station {

/// Where a station keeps things; docs/station-folder.md describes them.
struct Folder {
    /// An empty path means the user's data folder.
    explicit Folder(const QString& chosen = {});

    [[nodiscard]] QString database() const { return path + u"/station.db"_qs; }
    /// Where a database is made before it takes its place, so that a crash never leaves half a station.
    [[nodiscard]] QString newDatabase() const { return database() + u".new"_qs; }
    [[nodiscard]] QString dictionaries() const { return path + u"/dictionaries"_qs; }
    [[nodiscard]] QString lock() const { return path + u"/engine.lock"_qs; }
    [[nodiscard]] QString preferences() const { return path + u"/window.ini"_qs; }
    [[nodiscard]] bool holdsStation() const;
    /// The names of what a restore has moved aside, and of what an engine has rescued.
    [[nodiscard]] QStringList formerDatabases() const;
    /// The names of the rescued copies that have not been restored.
    [[nodiscard]] QStringList rescuedDatabases() const;
    /// A new name for the copy that an engine makes when it loses its files.
    [[nodiscard]] QString rescuePath() const;

    QString path;
};

/// Makes the folder if need be, and closes it to everyone but its owner.
Result<> makePrivateFolder(const Folder& folder);
/// Takes from others what a copy or an archive has given them. It adds nothing for the owner.
void closeToOthers(const Folder& folder);

/// Puts newDatabase() in place. What was there, even a log without its database, which would corrupt the new
/// one, is moved aside. Gives the ending that its name got.
Result<QString> installNewDatabase(const Folder& folder);

} // namespace wilco::station
