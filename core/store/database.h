#pragma once

#include "core/io/files/convert.h"

#include <QStringList>

#include <functional>
#include <memory>

namespace wilco::store {

class Connection;

/// How long a write waits for another program's to end.
inline constexpr std::chrono::seconds usualLockWait{30};

/// One connection to a station's database. It belongs to the thread that opened it.
///
/// The functions of this layer run inside read() or write(). When SQLite fails they throw, and the outermost
/// of those two turns that into an ErrorCode::Storage; nothing else is ever thrown past them.
///
/// On a full disk or in a read-only folder it still opens and reads, and writes again once it can.
class Database {
public:
    enum class Mode {
        Create,   ///< The file must not exist.
        Existing, ///< An older schema is migrated; a newer or damaged file is refused untouched.
        ReadOnly, ///< For a second connection, or a backup that is only examined.
    };

    static Result<Database> open(const QString& path, Mode mode);
    Database(Database&&) noexcept;
    Database& operator=(Database&&) noexcept;
    ~Database();

    /// Runs `work`, which returns a Result, and commits unless it fails. Nested, it is a savepoint.
    template <typename Work>
    auto write(Work work) {
        return transact(true, work);
    }

    /// Runs `work` against one snapshot.
    template <typename Work>
    auto read(Work work) {
        return transact(false, work);
    }

    /// SQLite's own integrity check, and that of the references between tables.
    Result<> checkIntegrity();
    /// Several times quicker: it reads every page, but does not compare indexes with their tables.
    Result<> checkPages();
    void setLockWait(std::chrono::milliseconds wait);
    /// The last transaction never began, because another program was writing.
    [[nodiscard]] bool wasLockedOut() const { return m_lockedOut; }
    /// One of its files was removed or replaced. It can still be read and copied, but takes no writes.
    [[nodiscard]] bool isDisplaced() const;

    /// Closes the file until the next transaction.
    void release();
    /// Writes a consistent copy to a new file, while others go on writing.
    Result<> copyTo(const QString& path);
    /// Changes whenever another connection commits.
    qint64 outsideVersion();
    /// Grows with every row that this connection changes.
    qint64 ownVersion();

    [[nodiscard]] Connection& connection() const { return *m_connection; }

private:
    explicit Database(std::unique_ptr<Connection> connection);
    Result<> run(bool writing, const std::function<Result<>()>& work);

    template <typename Work>
    auto transact(bool writing, Work& work) -> decltype(work()) {
        decltype(work()) result = Failure(Error{});
        WILCO_TRY(run(writing, [&]() -> Result<> {
            result = work();
            return result ? Result<>() : Failure(result.error());
        }));
        return result;
    }

    std::unique_ptr<Connection> m_connection;
    int m_depth = 0;
    bool m_lockedOut = false;
};

/// The schema that this build writes.
int schemaVersion();

} // namespace wilco::store
