#pragma once

namespace wilco::store {

/// Call it before SQLite opens a file; calling it again does nothing.
///
/// SQLite guards a database with POSIX locks, and a process loses those when it closes any descriptor of the
/// file, as a file dialog does after looking at its type. The next command would then think itself alone, and
/// delete the write-ahead log under the engine. This makes SQLite take open file description locks, which
/// other programs respect alike, and which only SQLite's own close() releases.
void protectSqliteLocks();

} // namespace wilco::store
