#pragma once

#include "core/io/documents/prepare.h"
#include "core/io/documents/scanner.h"

#include <QFrame>

class QComboBox;
class QProgressBar;
class QPushButton;
class QSettings;

namespace wilco::widgets {

/// The choice of scanner, source and preset, and a scan's progress. It looks for scanners only once opened.
class ScanBar : public QFrame {
    Q_OBJECT
public:
    explicit ScanBar(QSettings& preferences);

    /// Shows the bar; if it is showing, scans.
    void activate();
    void setMode(const fax::Mode& mode) { m_mode = mode; }
    [[nodiscard]] bool isScanning() const { return m_scanning; }
    void stop() { m_scanner.cancel(); }

Q_SIGNALS:
    void scanned(const wilco::documents::Picture& picture, wilco::documents::Content content, int darkening);
    void noted(const QString& note);
    /// Empty when a scan begins.
    void troubled(const QString& problem);
    void scanningChanged();

private:
    void search();
    void scan();
    void finished(const QString& problem);
    void refresh();

    QSettings& m_preferences;
    documents::Scanner m_scanner{this};
    fax::Mode m_mode;
    bool m_scanning = false;

    QComboBox* m_device;
    QComboBox* m_source;
    QComboBox* m_preset;
    QComboBox* m_darkness;
    QProgressBar* m_progress;
    QPushButton* m_start;
    QPushButton* m_stop;
};

} // namespace wilco::widgets
