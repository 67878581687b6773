#pragma once

#include "core/store/sql.h"

namespace wilco::store {

/// The schema version of a file that is a station's and not newer than this build. It writes nothing.
Result<int> recognise(Connection& sql);

/// Applies each of `migrations` that the file has not had. Call it inside a transaction.
void migrate(Connection& sql, const QStringList& migrations);

/// The text of each file in resources/migrations, oldest first.
const QStringList& builtInMigrations();

} // namespace wilco::store
