#include "app/cli/command.h"

#include "app/cli/help.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cstdio>

namespace wilco::cli {
namespace {

constexpr int failureStatus = 1;
constexpr int usageStatus = 2;

std::vector<void (*)(Cli&)>& definitions() {
    static std::vector<void (*)(Cli&)> all;
    return all;
}

QStringList& notesSoFar() {
    static QStringList all;
    return all;
}

void writeLine(std::FILE* stream, const QString& line) {
    std::fputs(printable(line).constData(), stream);
    std::fflush(stream);
}

} // namespace

Command::Command(void (*define)(Cli&)) noexcept {
    definitions().push_back(define);
}

Cli::Cli()
    : m_app("Wilco without the window: VMF messages, memos and faxes over tactical links.", "wilco-cli") {
    m_app.fallthrough()->require_subcommand(1);
    m_app.set_version_flag("--version", "wilco-cli " WILCO_VERSION);
    m_app.add_option("--station", m_station, "The station's folder (default: your data folder)")
        ->type_name("DIR");
    m_app.add_flag("--json", m_json, "Report as JSON");
    for (const auto define : definitions())
        define(*this);
    groupCommandsInHelp(m_app);
}

CLI::App* Cli::add(const std::string& name, const std::string& summary, Action action, CLI::App* parent) {
    CLI::App* command = (parent ? parent : &m_app)->add_subcommand(name, summary);
    if (action)
        m_actions[command] = std::move(action);
    else
        command->require_subcommand(1);
    return command;
}

int Cli::run(int argc, char** argv) {
    try {
        m_app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        // CLI11 would answer a mistyped command only with "A subcommand is required".
        if (const auto unknown = m_app.remaining();
            error.get_exit_code() != 0 && m_app.get_subcommands().empty() && !unknown.empty()) {
            inform(u"wilco-cli: \"%1\" is not a command. See \"wilco-cli --help\"."_qs.arg(
                toQString(unknown.front())));
            return usageStatus;
        }
        return m_app.exit(error) == 0 ? 0 : usageStatus;
    }
    const CLI::App* chosen = &m_app;
    while (!chosen->get_subcommands().empty())
        chosen = chosen->get_subcommands().front();
    const Result<> result = m_actions.at(chosen)();
    if (result)
        return 0;
    inform(u"wilco-cli: "_qs + toQString(result.error().message));
    return result.error().code == ErrorCode::Usage ? usageStatus : failureStatus;
}

void print(const QString& line) {
    writeLine(stdout, line);
}

void printJson(const QJsonValue& value) {
    QJsonArray list = value.toArray();
    if (!list.isEmpty() && list.first().isObject())
        list[0] = withNotes(list.first().toObject());
    const QJsonDocument document =
        value.isArray() ? QJsonDocument(list) : QJsonDocument(withNotes(value.toObject()));
    std::fputs(document.toJson().constData(), stdout);
    std::fflush(stdout);
}

QByteArray printable(QString line) {
    line.replace(u"\r\n"_qs, u"\n"_qs);
    for (QChar& c : line)
        if (c.category() == QChar::Other_Control && c != u'\n' && c != u'\t')
            c = QChar::ReplacementCharacter;
    return line.toUtf8() + '\n';
}

void Columns::fit(const QList<QStringList>& rows) {
    for (const QStringList& row : rows) {
        m_widths.resize(std::max(m_widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            m_widths[column] = std::max(m_widths[column], row[column].size());
    }
}

QString Columns::line(const QStringList& row) const {
    QString text;
    for (qsizetype column = 0; column < row.size(); ++column)
        text += column + 1 < row.size() ? row[column].simplified().leftJustified(m_widths[column] + 2)
                                        : row[column].simplified();
    return text;
}

void printTable(const QList<QStringList>& rows, const QString& empty) {
    if (rows.size() < 2)
        return inform(empty);
    Columns columns;
    columns.fit(rows);
    for (const QStringList& row : rows)
        print(columns.line(row));
}

void inform(const QString& line) {
    writeLine(stderr, line);
}

void reportNotes(const QStringList& notes) {
    for (const QString& note : notes) {
        if (!notesSoFar().contains(note)) {
            notesSoFar().append(note);
            inform(note);
        }
    }
}

QJsonObject withNotes(QJsonObject report) {
    QJsonArray notes = reportedNotes();
    for (const auto& own : report.value(u"notes").toArray())
        if (!notes.contains(own))
            notes.append(own);
    if (!notes.isEmpty())
        report[u"notes"] = notes;
    return report;
}

QJsonArray reportedNotes() {
    return QJsonArray::fromStringList(notesSoFar());
}

} // namespace wilco::cli
