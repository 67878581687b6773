#include "core/io/documents/scanner.h"

#include <QCoreApplication>

namespace wilco::documents {
namespace {

constexpr std::chrono::milliseconds timeToPark{5000};

/// Outlives its Scanner for as long as the device needs to stop. The program's end waits for that too, so
/// that the next scan finds the device free.
class HelperProcess : public QProcess {
public:
    HelperProcess() : QProcess(QCoreApplication::instance()) {}
    ~HelperProcess() override { waitForFinished(static_cast<int>(timeToPark.count())); }
    Q_DISABLE_COPY_MOVE(HelperProcess)
};

} // namespace

Scanner::Scanner(QObject* parent) : QObject(parent) {
    m_silence.setSingleShot(true);
    setTimeout(defaultTimeout);
    connect(&m_silence, &QTimer::timeout, this,
            [this] { finish(tr("The scanner stopped answering. Switch it off and on, and try again.")); });
}

Scanner::~Scanner() {
    blockSignals(true);
    cancel();
}

void Scanner::findDevices() {
    start({u"list"_qs});
}

void Scanner::scan(const ScanRequest& request) {
    start(QStringList{u"scan"_qs, request.device, request.feeder ? u"feeder"_qs : u"flatbed"_qs,
                      QString::number(request.dpi)} +
          request.options);
}

void Scanner::cancel() {
    finish({});
}

void Scanner::start(const QStringList& arguments) {
    cancel();
    m_awaited = m_page = 0;
    m_process = new HelperProcess;
    m_process->setStandardErrorFile(QProcess::nullDevice());
    connect(m_process, &QProcess::readyReadStandardOutput, this, &Scanner::read);
    connect(m_process, &QProcess::finished, this, [this] {
        read();
        finish(tr("The scanner's driver crashed."));
    });
    connect(m_process, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            finish(tr("%1 could not be started. Install Wilco again.").arg(m_process->program()));
    });
    m_silence.start();
    m_process->start(QCoreApplication::applicationDirPath() + u"/wilco-scanner"_qs, arguments);
}

void Scanner::read() {
    while (m_process && (m_awaited > 0 ? m_process->bytesAvailable() > 0 : m_process->canReadLine())) {
        m_silence.start();
        if (m_awaited == 0) {
            take(QString::fromUtf8(m_process->readLine().chopped(1)).split(u'\t'));
            continue;
        }
        const QByteArray pels = m_process->read(m_awaited);
        m_awaited -= pels.size();
        m_pels += pels;
        const qint64 rows = m_pels.size() / m_size.width();
        if (const Result<> size = checkSize(m_size.width(), rows + 1); !size)
            return finish(toQString(size.error().message));
        emit progressed(m_page, m_size.height() > 0 ? static_cast<double>(rows) / m_size.height() : -1);
    }
}

/// The lines are those that app/scanner/report.h describes.
void Scanner::take(const QStringList& fields) {
    const QString& kind = fields.first();
    if (kind == u"device") {
        emit deviceFound({fields.value(1), fields.value(2)});
    } else if (kind == u"page") {
        m_size = QSize(std::max(1, fields.value(1).toInt()), fields.value(2).toInt());
        m_dpi = {fields.value(3).toDouble(), fields.value(4).toDouble()};
        if (const Result<> count = checkPageCount(m_page + 1); !count)
            return finish(toQString(count.error().message));
        m_pels.clear();
        emit progressed(++m_page, 0);
    } else if (kind == u"rows" && m_page > 0) {
        m_awaited = std::max<qint64>(0, fields.value(1).toInt()) * m_size.width();
    } else if (kind == u"end" && m_page > 0 && m_pels.size() >= m_size.width()) {
        endPage();
    } else if (kind == u"note") {
        emit noted(explain(fields));
    } else if (kind == u"done") {
        finish({});
    } else if (kind == u"error") {
        finish(explain(fields));
    }
}

void Scanner::endPage() {
    const QImage image(reinterpret_cast<const uchar*>(m_pels.constData()), m_size.width(),
                       static_cast<int>(m_pels.size() / m_size.width()), m_size.width(),
                       QImage::Format_Grayscale8);
    Picture picture{image.copy(), m_dpi.x > 0 && m_dpi.y > 0 ? std::optional(m_dpi) : std::nullopt};
    picture.trueToSize = picture.dpi.has_value();
    if (100LL * image.height() < 99LL * m_size.height())
        picture.notes
            << tr("The scanner gave %1 of the %2 rows that it announced. Check the end of the page.")
                   .arg(image.height())
                   .arg(m_size.height());
    emit pageScanned(picture);
}

void Scanner::finish(const QString& problem) {
    QProcess* process = std::exchange(m_process, nullptr);
    if (!process)
        return;
    m_silence.stop();
    m_pels.clear();
    process->disconnect(this);
    if (process->state() == QProcess::NotRunning) {
        process->deleteLater();
    } else {
        connect(process, &QProcess::finished, process, &QObject::deleteLater);
        QTimer::singleShot(timeToPark, process, &QProcess::kill);
        process->terminate();
    }
    emit finished(problem);
}

QString Scanner::explain(const QStringList& fields) {
    const QString detail = fields.value(2);
    const QString more = fields.value(3);
    const QHash<QString, QString> sentences{
        {u"jammed"_qs, tr("Paper is jammed in the scanner. Clear it, and scan the remaining pages.")},
        {u"cover-open"_qs, tr("The scanner's cover is open. Close it and try again.")},
        {u"no-paper"_qs, tr("There is no paper in the feeder.")},
        {u"busy"_qs, tr("The scanner is busy. Close any other program that uses it.")},
        {u"denied"_qs, tr("You may not use this scanner. Ask to be added to the \"scanner\" group.")},
        {u"io"_qs, tr("The connection to the scanner failed. Check its cable and its power.")},
        {u"no-scanner"_qs, tr("No scanner was found. Check that it is switched on and connected.")},
        {u"no-device"_qs, tr("The scanner \"%1\" was not found.").arg(detail)},
        {u"no-feeder"_qs, tr("This scanner has no document feeder.")},
        {u"cancelled"_qs, tr("The scan was cancelled at the scanner.")},
        {u"incomplete"_qs,
         tr("The scanner did not deliver a whole sheet. Scan that sheet and the rest again.")},
        {u"ended"_qs,
         tr("The scanner ended the batch after sheet %1. Check that the feeder is empty.").arg(detail)},
        {u"no-source"_qs,
         tr("The scanner does not say whether it has a feeder. If it has none, stop the scan.")},
        {u"clamped"_qs, tr("The scanner takes at most %1 by %2 mm. Of a larger sheet, the rest is cut off.")
                            .arg(detail, more)},
        {u"rounded"_qs, tr("The scanner rounded \"%1\" to %2.").arg(detail, more)},
        {u"inactive"_qs,
         tr("The setting \"%1\" has no effect with the scanner's other settings.").arg(detail)},
        {u"value"_qs, tr("The scanner does not take the setting \"%1\". It takes: %2").arg(detail, more)},
        {u"option"_qs, tr("The scanner does not take the setting \"%1\".").arg(detail)}};
    return sentences.value(fields.value(1), tr("The scanner failed: %1").arg(detail));
}

} // namespace wilco::documents

#include "moc_scanner.cpp"
