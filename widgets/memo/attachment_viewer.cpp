#include "widgets/memo/attachment_viewer.h"

#include "core/io/documents/parts.h"
#include "core/io/documents/source.h"
#include "core/station/kinds/message_reader.h"
#include "core/station/kinds/reading.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/common/marking_banner.h"
#include "widgets/fax/page_pane.h"
#include "widgets/memo/picture_pane.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QFontDatabase>
#include <QImageReader>
#include <QPlainTextEdit>
#include <QStackedWidget>
#include <QToolBar>

namespace wilco::widgets {

/// One page: a fax's, an image, or else text.
struct AttachmentViewer::Sheet {
    std::optional<fax::Page> page;
    QImage image;
    QString text;
};

struct AttachmentViewer::Document {
    explicit Document(Part attachment) : part(std::move(attachment)) {
        const bool tiff = part.octets.startsWith("II*") || part.octets.startsWith(QByteArrayView("MM\0*", 4));
        if (tiff)
            faxPages = documents::toParts(part.octets).value_or(faxPages);
        if (faxPages.isEmpty() && (tiff || part.octets.startsWith("%PDF")))
            source = documents::openSource(part.octets);
    }

    [[nodiscard]] int pages() const {
        return source && *source ? (*source)->pageCount() : std::max(1, static_cast<int>(faxPages.size()));
    }

    [[nodiscard]] Result<Sheet> read(int index) const {
        constexpr double screenDpi = 130;
        if (!faxPages.isEmpty())
            return documents::toPage(faxPages[index]).map([](fax::Page page) {
                return Sheet{std::move(page)};
            });
        if (const documents::SourcePointer paged = WILCO_TRY(source))
            return paged->read(index, screenDpi).map([](const auto& read) {
                return Sheet{.image = read.image};
            });
        QBuffer buffer;
        buffer.setData(part.octets);
        QImageReader reader(&buffer);
        reader.setAutoTransform(true);
        // A drawing can refer to other files, so it is shown as its text.
        if (!reader.canRead() || reader.format().startsWith("svg"))
            return Sheet{.text = station::readPart(station::fileKind, part).text};
        if (const QImage image = reader.read(); !image.isNull())
            return Sheet{.image = image};
        return failWith(ErrorCode::Malformed, reader.errorString());
    }

    Part part;
    QList<Part> faxPages;
    Result<documents::SourcePointer> source;
};

AttachmentViewer::AttachmentViewer(const Part& part, Classification marking, QWidget* parent)
    : QDialog(parent), m_stack(new QStackedWidget), m_empty(new EmptyState(u"attach"_qs, tr("Opening…"), {})),
      m_fax(named(u"attachedFax"_qs, new PagePane(PagePane::Use::Reading))),
      m_picture(named(u"attachedImage"_qs, new PicturePane(part.name))),
      m_text(named(u"attachedText"_qs, new QPlainTextEdit)), m_pager(viewToolBar()),
      m_position(plainLabel()) {
    setObjectName(u"attachmentViewer"_qs);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(plainTitle(part.name.simplified()));
    m_text->setAccessibleName(part.name);
    m_text->setReadOnly(true);
    m_text->setTabChangesFocus(true);
    viewAction(m_text, u"zoomIn"_qs, {}, PagePane::tr("Zoom in"), Qt::Key_Plus, [this] { m_text->zoomIn(); });
    viewAction(m_text, u"zoomOut"_qs, {}, PagePane::tr("Zoom out"), Qt::Key_Minus,
               [this] { m_text->zoomOut(); });
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    for (QWidget* page : std::initializer_list<QWidget*>{m_empty, m_fax, m_picture, m_text})
        m_stack->addWidget(page);
    m_pager->addAction(viewAction(this, u"previousSheet"_qs, u"left"_qs, tr("Previous page"),
                                  Qt::CTRL | Qt::Key_PageUp, [this] { turnTo(m_page - 1); }));
    m_pager->addWidget(m_position);
    m_pager->addAction(viewAction(this, u"nextSheet"_qs, u"right"_qs, tr("Next page"),
                                  Qt::CTRL | Qt::Key_PageDown, [this] { turnTo(m_page + 1); }));
    QBoxLayout* column = tightColumn(this);
    auto* banner = named(u"attachmentMarking"_qs, new MarkingBanner);
    banner->setMarking(marking);
    column->addWidget(banner);
    column->addWidget(m_stack, 1);
    column->addWidget(m_pager);
    m_pager->hide();
    resize(100 * fontMetrics().horizontalAdvance(u'0'), 38 * fontMetrics().height());
    inBackground(
        this, [part] { return std::make_shared<const Document>(part); },
        [this](std::shared_ptr<const Document> document) {
            m_document = std::move(document);
            m_pager->setVisible(m_document->pages() > 1);
            turnTo(0);
        });
}

void AttachmentViewer::turnTo(int page) {
    if (!m_document || page < 0 || page >= m_document->pages())
        return;
    m_page = page;
    m_position->setText(tr("Page %1 of %2").arg(page + 1).arg(m_document->pages()));
    inBackground(
        this, [document = m_document, page] { return document->read(page); },
        [this, page](Result<Sheet> sheet) {
            if (page != m_page)
                return;
            if (sheet)
                return display(std::move(*sheet));
            m_empty->setText(tr("It cannot be shown"), toQString(sheet.error().message));
            m_stack->setCurrentWidget(m_empty);
        });
}

void AttachmentViewer::display(Sheet sheet) {
    m_picture->setImage(sheet.image);
    m_text->setPlainText(sheet.text);
    m_stack->setCurrentWidget(sheet.page             ? static_cast<QWidget*>(m_fax)
                              : sheet.image.isNull() ? static_cast<QWidget*>(m_text)
                                                     : m_picture);
    if (sheet.page)
        m_fax->showPage(std::move(*sheet.page), m_position->text());
    m_stack->currentWidget()->setFocus();
}

} // namespace wilco::widgets

#include "moc_attachment_viewer.cpp"
