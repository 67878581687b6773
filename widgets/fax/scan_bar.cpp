#include "widgets/fax/scan_bar.h"

#include "widgets/common/controls.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QSettings>

namespace wilco::widgets {
namespace {

constexpr QLatin1String lastScannerKey("fax/scanner");
constexpr int darkeningOfPreset = 2;

QComboBox* scanBox(const QString& name, const QString& accessibleName, const QStringList& items) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(accessibleName);
    box->setToolTip(accessibleName);
    box->addItems(items);
    return box;
}

} // namespace

ScanBar::ScanBar(QSettings& preferences)
    : m_preferences(preferences), m_device(scanBox(u"scanDevice"_qs, tr("Scanner"), {})),
      m_source(
          scanBox(u"scanSource"_qs, tr("Where the paper lies"), {tr("Flatbed"), tr("Feeder, all sheets")})),
      m_preset(scanBox(u"scanPreset"_qs, tr("What the paper shows"), {tr("Text"), tr("Photo")})),
      m_darkness(scanBox(u"scanDarkness"_qs,
                         tr("Darker keeps pencil; lighter drops print that shows through"),
                         {tr("Lighter"), tr("Normal"), tr("Darker")})),
      m_progress(new QProgressBar), m_start(pushButton(u"startScan"_qs, tr("Scan"))),
      m_stop(pushButton(u"stopScan"_qs, tr("Stop"))) {
    setObjectName(u"scanBar"_qs);
    m_darkness->setCurrentIndex(1);
    m_progress->setAccessibleName(tr("Progress of the scan"));
    m_device->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 6, 12, 6);
    row->addWidget(m_device, 2);
    for (QWidget* control : std::initializer_list<QWidget*>{m_source, m_preset, m_darkness, m_start, m_stop})
        row->addWidget(control);
    row->addWidget(m_progress, 1);
    hide();

    connect(m_start, &QPushButton::clicked, this, &ScanBar::activate);
    connect(m_stop, &QPushButton::clicked, this, &ScanBar::stop);
    connect(&m_scanner, &documents::Scanner::finished, this, &ScanBar::finished);
    connect(&m_scanner, &documents::Scanner::deviceFound, this,
            [this](const documents::ScannerDevice& device) {
                m_device->addItem(tr("%1 (%2)").arg(device.title, device.name), device.name);
                if (m_device->count() == 1 || device.name == m_preferences.value(lastScannerKey))
                    m_device->setCurrentIndex(m_device->count() - 1);
            });
    connect(&m_scanner, &documents::Scanner::progressed, this, [this](int page, double fraction) {
        m_progress->setRange(0, fraction < 0 ? 0 : 100);
        m_progress->setValue(qRound(100 * fraction));
        m_progress->setFormat(tr("Page %1").arg(page));
    });
    connect(&m_scanner, &documents::Scanner::pageScanned, this, [this](const documents::Picture& picture) {
        Q_EMIT scanned(picture, static_cast<documents::Content>(m_preset->currentIndex()),
                       darkeningOfPreset * (m_darkness->currentIndex() - 1));
    });
    connect(&m_scanner, &documents::Scanner::noted, this, &ScanBar::noted);
}

void ScanBar::activate() {
    show();
    if (!m_scanner.isBusy())
        m_device->count() == 0 ? search() : scan();
}

void ScanBar::search() {
    Q_EMIT troubled({});
    m_scanner.findDevices();
    refresh();
}

void ScanBar::scan() {
    Q_EMIT troubled({});
    m_preferences.setValue(lastScannerKey, m_device->currentData());
    m_scanning = true;
    m_scanner.scan(
        {m_device->currentData().toString(), m_source->currentIndex() == 1,
         documents::scanningDpi({m_mode, static_cast<documents::Content>(m_preset->currentIndex())})});
    refresh();
}

void ScanBar::finished(const QString& problem) {
    m_scanning = false;
    refresh();
    m_start->setFocus();
    if (!problem.isEmpty() || m_device->count() == 0)
        Q_EMIT troubled(problem.isEmpty()
                            ? tr("No scanner was found. Check that it is switched on and connected.")
                            : problem);
}

void ScanBar::refresh() {
    const bool busy = m_scanner.isBusy();
    for (QWidget* control :
         std::initializer_list<QWidget*>{m_device, m_source, m_preset, m_darkness, m_start})
        control->setEnabled(!busy);
    m_device->setPlaceholderText(busy ? tr("Looking for scanners…") : tr("No scanner"));
    m_start->setText(busy || m_device->count() > 0 ? tr("Scan") : tr("Look again"));
    m_stop->setEnabled(busy);
    m_progress->setRange(0, busy ? 0 : 100);
    m_progress->reset();
    Q_EMIT scanningChanged();
}

} // namespace wilco::widgets

#include "moc_scan_bar.cpp"
