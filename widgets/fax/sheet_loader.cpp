#include "widgets/fax/sheet_loader.h"

#include "core/io/files/convert.h"
#include "widgets/common/background.h"

#include <QFileInfo>
#include <QMimeData>
#include <QUrl>

namespace wilco::widgets {

void SheetLoader::Loaded::add(const QString& name, const Result<documents::SourcePointer>& source) {
    if (!source)
        problems << toQString(source.error().message);
    else
        opened << name;
    const int pages = source ? (*source)->pageCount() : 0;
    QStringList notes;
    for (const QString& note : source ? (*source)->notes() : QStringList())
        notes << tr("%1: %2").arg(name, note);
    for (int index = 0; index < pages; ++index)
        sheets.append({.name = pages > 1 ? tr("%1, page %2").arg(name, QString::number(index + 1)) : name,
                       .source = *source,
                       .index = index,
                       .fileNotes = notes});
}

void SheetLoader::addFiles(const QStringList& paths, const documents::Reading& reading) {
    enqueue([paths, reading] {
        Loaded loaded;
        for (const QString& path : paths) {
            const Result<documents::SourcePointer> source = documents::openFile(path, reading);
            loaded.add(QFileInfo(path).fileName(), source);
            if (!source && source.error().code == ErrorCode::Refused)
                loaded.markup << path;
        }
        return loaded;
    });
}

bool SheetLoader::addData(const QMimeData* offered) {
    QStringList paths;
    for (const QUrl& url : offered ? offered->urls() : QList<QUrl>())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    if (!paths.isEmpty()) {
        addFiles(paths);
        return true;
    }
    if (!offered || (!offered->hasImage() && !offered->hasText()))
        return false;
    enqueue([image = qvariant_cast<QImage>(offered->imageData()), text = offered->text()] {
        Loaded loaded;
        if (image.isNull())
            loaded.add(tr("Pasted text"), documents::textSource(text));
        else
            loaded.add(tr("Pasted picture"), documents::pictureSource(documents::opaquePicture(image)));
        return loaded;
    });
    return true;
}

void SheetLoader::addScan(const documents::Picture& picture, documents::Content content, int darkening) {
    enqueue([picture, content, darkening] {
        return Loaded{{{.name = tr("Scan"),
                        .source = documents::pictureSource(picture),
                        .edit = {.darkening = darkening},
                        .content = content}}};
    });
}

void SheetLoader::addParts(const QList<Part>& parts, bool composed) {
    enqueue([parts, composed] {
        Loaded loaded;
        for (int number = 1; const Part& part : parts) {
            Result<Sheet> sheet = Sheet::reopened(composed ? part : Part{part.name, part.octets});
            if (!sheet)
                loaded.problems
                    << tr("Page %1: %2").arg(QString::number(number), toQString(sheet.error().message));
            else if (sheet->source)
                loaded.sheets.emplaceBack(*sheet).name = tr("Page %1").arg(number);
            ++number;
        }
        return loaded;
    });
}

void SheetLoader::enqueue(const std::function<Loaded()>& open) {
    m_queue << open;
    if (m_queue.size() == 1)
        openNext();
    Q_EMIT started();
}

void SheetLoader::openNext() {
    inBackground(this, m_queue.first(), [this](const Loaded& result) {
        m_queue.removeFirst();
        if (!m_queue.isEmpty())
            openNext();
        Q_EMIT loaded(result);
    });
}

} // namespace wilco::widgets

#include "moc_sheet_loader.cpp"
