#pragma once

#include "core/io/documents/source.h"

#include <QProcess>
#include <QTimer>

namespace wilco::documents {

struct ScannerDevice {
    QString name;
    QString title;
};

struct ScanRequest {
    /// The first that SANE finds, if empty.
    QString device;
    bool feeder = false;
    int dpi = 200;
    /// Options of the SANE back end, as "name=value".
    QStringList options;
};

/// Drives SANE through the wilco-scanner program, since a back end can hang or crash. One task at a time.
class Scanner : public QObject {
    Q_OBJECT
public:
    /// A lamp can take a minute to warm up.
    static constexpr std::chrono::seconds defaultTimeout{90};

    explicit Scanner(QObject* parent = nullptr);
    ~Scanner() override;

    /// How long the scanner may stay silent before it is given up.
    void setTimeout(std::chrono::milliseconds timeout) { m_silence.setInterval(timeout); }

    void findDevices();
    void scan(const ScanRequest& request);
    /// Pages that are already whole are kept.
    void cancel();
    [[nodiscard]] bool isBusy() const { return m_process != nullptr; }

signals:
    void deviceFound(const wilco::documents::ScannerDevice& device);
    /// `page` counts from 1. `fraction` is below 0 while the page's length is unknown.
    void progressed(int page, double fraction);
    void pageScanned(const wilco::documents::Picture& picture);
    /// What the user should know about the whole batch, such as that the scan area is smaller than a sheet.
    void noted(const QString& note);
    /// Ends every task. `problem` is empty after success or cancel().
    void finished(const QString& problem);

private:
    void start(const QStringList& arguments);
    void read();
    void take(const QStringList& fields);
    void finish(const QString& problem);
    void endPage();
    /// The sentence for the fields of a note or an error.
    [[nodiscard]] static QString explain(const QStringList& fields);

    QProcess* m_process = nullptr;
    QTimer m_silence{this};
    /// The octets of rows that have been announced and not yet read.
    qint64 m_awaited = 0;
    QByteArray m_pels;
    QSize m_size;
    fax::Dpi m_dpi;
    int m_page = 0;
};

} // namespace wilco::documents
