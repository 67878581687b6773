#include "widgets/fax/stored_fax.h"

#include "core/io/documents/export.h"
#include "core/io/documents/parts.h"
#include "core/station/kinds/fax/fax_caption.h"
#include "core/tools/exchange/export.h"
#include "widgets/common/background.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/fax/page_pane.h"

#include <QBoxLayout>
#include <QListView>
#include <QPrinter>
#include <QScrollBar>
#include <QStandardItemModel>

namespace wilco::widgets {
namespace {

struct WholeFax {
    store::Message message;
    QList<Part> pages;
};

/// Has `use` work on a fax's pages in a pool thread, so that the station's reader is soon free again.
void withPages(Workspace& workspace, QWidget* parent, store::MessageId id,
               const std::function<Result<QString>(const WholeFax&)>& use) {
    const auto report = [&workspace, parent](const Result<QString>& remark) {
        if (remark)
            Q_EMIT workspace.remark(*remark);
        else
            showError(parent, remark.error());
    };
    workspace.station.query(
        parent,
        [id](station::Context& context) {
            return store::getMessage(context.db(), id).map([&](const store::Message& message) {
                return WholeFax{message, store::partsOf(context.db(), id)};
            });
        },
        [parent, use, report](const Result<WholeFax>& fax) {
            inBackground(parent, [fax, use] { return fax.and_then(use); }, report);
        });
}

} // namespace

StoredFax::StoredFax(Workspace& workspace)
    : m_workspace(workspace), m_pages(new QStandardItemModel(this)), m_strip(pageStrip()),
      m_pane(new PagePane(PagePane::Use::Reading)),
      m_refresher(new Refresher(workspace.station, this, [this] { ask(); })) {
    setObjectName(u"storedFax"_qs);
    m_strip->setModel(m_pages);
    m_strip->hide();
    connect(m_strip->selectionModel(), &QItemSelectionModel::currentChanged, this, &StoredFax::showCurrent);
    viewAction(this, u"previousPage"_qs, {}, tr("Previous page"), Qt::CTRL | Qt::Key_PageUp,
               [this] { step(-1); });
    viewAction(this, u"nextPage"_qs, {}, tr("Next page"), Qt::CTRL | Qt::Key_PageDown, [this] { step(1); });

    auto* row = new QHBoxLayout;
    row->addWidget(m_strip);
    row->addWidget(m_pane, 1);
    QBoxLayout* column = tightColumn(this);
    column->addWidget(m_notice);
    column->addLayout(row, 1);
    setFocusProxy(m_pane);
}

void StoredFax::open(store::MessageId id, int page) {
    m_wantedPage = page;
    if (m_id != id) {
        m_id = id;
        ++m_opened;
        ++m_asked;
        m_thumbnails = 0;
        m_parts.clear();
        m_pages->clear();
        m_notice->clear();
        m_pane->showPage({}, {});
    }
    m_refresher->refresh();
}

void StoredFax::ask() {
    if (!m_id)
        return;
    m_refresher->fetch(
        [id = *m_id, known = m_parts.size()](station::Context& context) -> Result<QList<Part>> {
            QList<Part> more;
            while (auto part = store::partOf(context.db(), id, static_cast<int>(known + more.size())))
                more << *part;
            return more;
        },
        [this](const Result<QList<Part>>& more) {
            if (more)
                take(*more);
            else
                m_notice->say(more.error());
        });
}

void StoredFax::take(const QList<Part>& parts) {
    for (const Part& part : parts) {
        m_parts << part;
        m_pages->appendRow(new QStandardItem(QString::number(m_parts.size())));
    }
    m_strip->setVisible(m_parts.size() > 1);
    if (m_wantedPage >= 0 && m_wantedPage < m_parts.size())
        m_strip->setCurrentIndex(m_pages->index(std::exchange(m_wantedPage, -1), 0));
    drawNextThumbnail();
}

void StoredFax::step(int pages) {
    if (const QModelIndex next = m_pages->index(m_strip->currentIndex().row() + pages, 0); next.isValid())
        m_strip->setCurrentIndex(next);
}

void StoredFax::showCurrent() {
    const int row = m_strip->currentIndex().row();
    if (row < 0)
        return;
    inBackground(
        this, [part = m_parts[row]] { return documents::toPage(part); },
        [this, row, asked = ++m_asked](Result<fax::Page> page) {
            if (asked != m_asked)
                return;
            m_notice->say(Tone::Bad, page ? QString() : toQString(page.error().message));
            m_pane->showPage(std::move(page).value_or(fax::Page()), tr("Page %1").arg(row + 1));
            m_pane->view().verticalScrollBar()->setValue(0);
        });
}

void StoredFax::drawNextThumbnail() {
    if (m_drawing || m_parts.size() < 2 || m_thumbnails >= m_parts.size())
        return;
    m_drawing = true;
    inBackground(
        this,
        [part = m_parts[m_thumbnails]] {
            return documents::toPage(part).map(thumbnailOf).value_or(QImage());
        },
        [this, opened = m_opened](const QImage& thumbnail) {
            m_drawing = false;
            if (opened == m_opened)
                m_pages->item(m_thumbnails++)->setData(thumbnail, thumbnailRole);
            drawNextThumbnail();
        });
}

void printStoredFax(Workspace& workspace, QWidget* parent, store::MessageId id) {
    choosePrinter(parent, [&workspace, parent, id](const std::shared_ptr<QPrinter>& printer) {
        withPages(workspace, parent, id, [printer](const WholeFax& fax) -> Result<QString> {
            WILCO_TRY(documents::printParts(fax.pages, *printer, station::captionOf(fax.message)));
            return StoredFax::tr("The fax was sent to the printer.");
        });
    });
}

void exportStoredFax(Workspace& workspace, QWidget* parent, store::MessageId id) {
    chooseFileToSave(parent, StoredFax::tr("Export the fax"), u"fax-%1.pdf"_qs.arg(static_cast<qint64>(id)),
                     StoredFax::tr("PDF, TIFF or PNG (*.pdf *.tif *.tiff *.png)"),
                     [&workspace, parent, id](const QString& path) {
                         withPages(workspace, parent, id, [path](const WholeFax& fax) -> Result<QString> {
                             const QStringList files = WILCO_TRY(documents::exportParts(
                                 fax.pages, path, station::captionFor(fax.message, path)));
                             return savedText(files.join(u", "), exchange::exportWarning(fax.message));
                         });
                     });
}

} // namespace wilco::widgets

#include "moc_stored_fax.cpp"
