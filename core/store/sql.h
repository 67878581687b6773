#pragma once

#include "core/base/markings.h"
#include "core/store/database.h"
#include "core/store/database_files.h"

#include <QJsonObject>
#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

#include <stdexcept>
#include <unordered_map>

struct sqlite3_stmt;

/// Statements and rows; private to the store.
namespace wilco::store {

struct Fault : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Another connection held a lock for longer than this one waits.
struct Locked : Fault {
    using Fault::Fault;
};

/// Markings are stored as numbers, so that they sort; other enumerations with words are stored as those.
template <typename T>
concept StoredAsWord = NamedEnum<T> && !std::is_same_v<T, Precedence> && !std::is_same_v<T, Classification>;

/// A bound value. Users' text reaches SQLite only this way.
struct Value {
    Value(const QString& text) : variant(text.isNull() ? u""_qs : text) {}
    Value(const QByteArray& octets) : variant(octets.isNull() ? QByteArray("") : octets) {}
    Value(const QJsonObject& object);
    Value(double number) : variant(number) {}
    Value(UtcTime time) : Value(time.time_since_epoch().count()) {}
    Value(std::chrono::seconds span) : Value(span.count()) {}

    template <typename T>
        requires std::is_integral_v<T> || std::is_enum_v<T>
    Value(T value) {
        if constexpr (StoredAsWord<T>)
            variant = toQString(value);
        else
            variant = static_cast<qlonglong>(value);
    }

    template <typename T>
    Value(const std::optional<T>& value) : variant(value ? Value(*value).variant : QVariant()) {}

    QVariant variant;
};
using Values = std::vector<Value>;

/// A result row, read from left to right.
class Row {
public:
    explicit Row(sqlite3_stmt* statement) : m_statement(statement) {}

    template <typename... Fields>
    void into(Fields&... fields) {
        (assign(fields, valueAt(m_column++)), ...);
    }

    template <typename T>
    T next() {
        T value{};
        into(value);
        return value;
    }

private:
    static void assign(QString& field, const QVariant& value) { field = value.toString(); }
    static void assign(QByteArray& field, const QVariant& value) { field = value.toByteArray(); }
    static void assign(double& field, const QVariant& value) { field = value.toDouble(); }
    static void assign(QJsonObject& field, const QVariant& value);
    static void assign(UtcTime& field, const QVariant& value) {
        field = UtcTime(UtcTime::duration(value.toLongLong()));
    }
    static void assign(std::chrono::seconds& field, const QVariant& value) {
        field = std::chrono::seconds(value.toLongLong());
    }

    template <typename T>
        requires std::is_integral_v<T> || std::is_enum_v<T>
    static void assign(T& field, const QVariant& value) {
        if constexpr (StoredAsWord<T>) {
            const Result<T> known = fromName<T>(value.toString());
            if (!known)
                throw Fault("The station's database is damaged: " + known.error().message);
            field = *known;
        } else {
            field = static_cast<T>(value.toLongLong());
        }
    }

    template <typename T>
    static void assign(std::optional<T>& field, const QVariant& value) {
        field.reset();
        if (!value.isNull())
            assign(field.emplace(), value);
    }

    [[nodiscard]] QVariant valueAt(int column) const;

    sqlite3_stmt* m_statement;
    int m_column = 0;
};

/// It opens the file when it is first used. SQLite needs to write beside a database even to read it, so on a
/// full disk or in a read-only folder it falls back on ways of reading that do not.
class Connection {
public:
    Connection(const QString& path, bool readOnly);
    ~Connection();
    Q_DISABLE_COPY_MOVE(Connection)

    /// Gives the number of rows changed.
    int run(const QString& sql, const Values& values = {});
    /// Gives the new row's id.
    qint64 insert(const QString& sql, const Values& values);
    void each(const QString& sql, const Values& values, const std::function<void(Row&)>& visit);

    template <typename T>
    QList<T> all(const QString& sql, const Values& values, T (*read)(Row&)) {
        QList<T> rows;
        each(sql, values, [&](Row& row) { rows.append(read(row)); });
        return rows;
    }

    template <typename T>
    std::optional<T> one(const QString& sql, const Values& values, T (*read)(Row&)) {
        std::optional<T> found;
        each(sql, values, [&](Row& row) { found = read(row); });
        return found;
    }

    /// The first column of the only row.
    template <typename T>
    std::optional<T> scalar(const QString& sql, const Values& values = {}) {
        std::optional<T> found;
        each(sql, values, [&](Row& row) { row.into(found); });
        return found;
    }

    template <typename T>
    QList<T> column(const QString& sql, const Values& values = {}) {
        return all<T>(sql, values, [](Row& row) { return row.next<T>(); });
    }

    /// Why nothing more may be written, once SQLite has found the file damaged.
    [[nodiscard]] const std::string& damage() const { return m_damage; }
    void markDamaged(const QString& finding);
    /// The file could not be opened as was asked, so every write fails until it is opened again.
    [[nodiscard]] bool isObstructed() const { return !m_obstacle.empty(); }
    void close();

    /// Throws if a file of the database was removed or replaced while it was open.
    void requireFilesInPlace();
    [[nodiscard]] bool isDisplaced() { return !m_files.firstDisplaced(m_path).isEmpty(); }

    /// A PRAGMA that sets something. It acts as it is prepared, so it cannot be kept as run() would keep it.
    void configure(const QString& setting);
    void setLockWait(std::chrono::milliseconds wait);
    [[nodiscard]] const QString& path() const { return m_path; }

private:
    void open();
    void openWith(const QString& parameters);
    /// Gives the statement of `sql` with its values bound. The caller resets it while the values still live.
    sqlite3_stmt* bound(const QString& sql, const Values& values);
    /// Whether it gave a row.
    bool step(sqlite3_stmt* statement);
    [[noreturn]] void raise(const QSqlError& error);

    QString m_path;
    bool m_readOnly;
    QString m_name;
    QSqlDatabase m_database;
    std::unordered_map<QString, QSqlQuery> m_prepared;
    std::string m_damage;
    std::string m_obstacle;
    OpenFiles m_files;
    std::chrono::milliseconds m_lockWait = usualLockWait;
};

/// Turns a Fault into an ErrorCode::Storage.
Result<> catching(const std::function<Result<>()>& work);

/// "?, ?, ?"
QString placeholders(std::size_t count);

/// The conditions of a query that is put together from a filter.
struct Where {
    QStringList clauses;
    Values values;

    void add(const QString& clause, const Values& more = {});
    [[nodiscard]] QString sql() const;
};

} // namespace wilco::store
