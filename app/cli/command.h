#pragma once

#include "core/io/files/convert.h"

#include <CLI/CLI.hpp>
#include <QJsonValue>

#include <functional>
#include <map>

namespace wilco::cli {

/// The command line as commands see it: the global options, and where each command puts its action.
class Cli {
public:
    using Action = std::function<Result<>()>;

    Cli();

    /// Adds a command under `parent`, or at the top. An error from `action` is printed, with status 1
    /// (2 for ErrorCode::Usage). Without an action the command only groups others.
    CLI::App* add(const std::string& name, const std::string& summary, Action action = {},
                  CLI::App* parent = nullptr);

    [[nodiscard]] CLI::App& app() { return m_app; }
    [[nodiscard]] bool json() const { return m_json; }
    [[nodiscard]] QString stationFolder() const { return QString::fromStdString(m_station); }

    int run(int argc, char** argv);

private:
    CLI::App m_app;
    std::map<const CLI::App*, Action> m_actions;
    std::string m_station;
    bool m_json = false;
};

/// Each command's file defines one of these: `const Command name([](Cli& cli) { ... });`
class Command {
public:
    explicit Command(void (*define)(Cli&)) noexcept;
};

/// Adds an option whose value is one of an enumeration's words. `Target` is `Enum` or an optional one.
template <NamedEnum Enum, typename Target>
CLI::Option* addWordOption(CLI::App* command, const std::string& name, Target& target,
                           const std::string& help) {
    return command
        ->add_option_function<std::string>(
            name, [&target](const std::string& word) { target = *fromName<Enum>(std::string_view(word)); },
            help)
        ->transform(CLI::IsMember(allNames<Enum>(), CLI::ignore_case));
}

/// A result, on standard output. Control characters from the wire cannot reach the terminal.
void print(const QString& line);
void printJson(const QJsonValue& value);
/// Columns padded to their widest cell; the first row holds the titles. With no other row, prints `empty`.
void printTable(const QList<QStringList>& rows, const QString& empty);

/// What print() writes.
QByteArray printable(QString line);

/// The widths of a table's columns.
class Columns {
public:
    void fit(const QList<QStringList>& rows);
    /// Of a row that has been fitted.
    [[nodiscard]] QString line(const QStringList& row) const;

private:
    QList<qsizetype> m_widths;
};

/// Progress or a warning, on standard error.
void inform(const QString& line);

/// What a reader left out or assumed. It goes to standard error at once, and under the key "notes" into each
/// report that printJson() prints later; of a list, into its first element.
void reportNotes(const QStringList& notes);
/// All so far.
QJsonArray reportedNotes();
QJsonObject withNotes(QJsonObject report);

} // namespace wilco::cli
