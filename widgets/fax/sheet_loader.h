#pragma once

#include "widgets/fax/sheet_list.h"

class QMimeData;

namespace wilco::widgets {

/// Opens the inputs of a fax in the background, and gives their sheets in the order in which they were added.
class SheetLoader : public QObject {
    Q_OBJECT
public:
    /// What one input gave.
    struct Loaded {
        QList<Sheet> sheets;
        QStringList problems;
        /// The names of the files that could be opened.
        QStringList opened;
        /// The files that were refused as the source of a document.
        QStringList markup;

        void add(const QString& name, const Result<documents::SourcePointer>& source);
    };

    void addFiles(const QStringList& paths, const documents::Reading& reading = {});
    /// From the clipboard or a drop. False if it holds no file, picture or text.
    [[nodiscard]] bool addData(const QMimeData* offered);
    void addScan(const documents::Picture& picture, documents::Content content, int darkening);
    /// The pages of a draft. Unless they were `composed` here, they keep the cover and marking that they
    /// have.
    void addParts(const QList<Part>& parts, bool composed);

    [[nodiscard]] qsizetype pending() const { return m_queue.size(); }

Q_SIGNALS:
    void started();
    void loaded(const wilco::widgets::SheetLoader::Loaded& loaded);

private:
    void enqueue(const std::function<Loaded()>& open);
    void openNext();

    QList<std::function<Loaded()>> m_queue;
};

} // namespace wilco::widgets
