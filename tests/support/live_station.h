#pragma once

#include "tests/support/process.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

#include <functional>

namespace wilco::test {

/// Keeps the event loop turning until `condition` holds; false after two minutes.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// A loopback address that no other test, in this process or another, is using.
QString freshLoopback();

/// Even a station's own files, which writeFile() refuses.
void overwriteFile(const QString& path, const QByteArray& octets);

/// From /proc: "VmHWM" is the peak of resident memory, "VmRSS" the present.
double statusMegabytes(qint64 pid, const char* field);

/// A station in a temporary folder, worked through wilco-cli alone, with a udp link "net" on its own address.
class LiveStation {
public:
    LiveStation(QString stationName, int stationUrn, const QString& within = QDir::tempPath());
    ~LiveStation();
    Q_DISABLE_COPY_MOVE(LiveStation)

    /// `words` are split as a shell would; `more` are taken as they are.
    [[nodiscard]] Finished attempt(const QString& words, const QStringList& more = {}) const;
    /// These three end the program if the command fails. run() gives its trimmed output.
    QString run(const QString& words, const QStringList& more = {}) const;
    [[nodiscard]] QJsonObject object(const QString& words) const;
    [[nodiscard]] QJsonArray array(const QString& words) const;

    /// Puts each in the other's address book.
    void introduce(const LiveStation& other) const;
    /// The first recipient of a message of ours.
    [[nodiscard]] QJsonObject recipient(const QString& id) const;
    [[nodiscard]] bool reaches(const QString& id, const QString& state) const;
    [[nodiscard]] QJsonArray inbox() const { return array(u"list --folder inbox"_qs); }

    /// Returns once the engine has said "ready".
    void start(const QMap<QString, QString>& environment = {});
    /// With SIGTERM; gives the exit status.
    int stop();
    /// With SIGKILL. Ends the program if the engine had died of anything else.
    void kill();
    [[nodiscard]] qint64 pid() const { return m_engine.processId(); }
    [[nodiscard]] double megabytes(const char* field) const { return statusMegabytes(pid(), field); }

    [[nodiscard]] QString folder() const { return m_root.filePath(u"station"_qs); }
    /// A file beside the station's folder.
    [[nodiscard]] QString path(const QString& fileName) const { return m_root.filePath(fileName); }
    QString write(const QString& fileName, const QByteArray& octets) const;

    const QString name;
    const int urn;
    const QString host = freshLoopback();

private:
    QTemporaryDir m_root;
    QProcess m_engine;
    bool m_started = false;
};

} // namespace wilco::test
