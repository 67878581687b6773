#include "widgets/memo/attachment_list.h"

#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/memo/attachment_viewer.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QToolBar>

namespace wilco::widgets {
namespace {

/// A memo with more is taken apart with `wilco-cli memo attachments`.
constexpr qsizetype maxListedAttachments = 1000;

QIcon attachmentIcon(const QString& name) {
    static const QRegularExpression picture(uR"(\.(png|jpe?g|gif|bmp|p[bgp]m)$)"_qs,
                                            QRegularExpression::CaseInsensitiveOption);
    return icon(name.contains(picture)                                 ? u"photo"_qs
                : name.right(5).contains(u".tif", Qt::CaseInsensitive) ? u"fax"_qs
                                                                       : u"file"_qs);
}

} // namespace

AttachmentList::AttachmentList(Workspace& workspace, Use use)
    : m_workspace(workspace),
      m_list(named(use == Use::Reading ? u"attachments"_qs : u"attached"_qs, new QListWidget)) {
    m_list->setAccessibleName(tr("Attachments"));
    m_list->setFlow(QListView::LeftToRight);
    m_list->setWrapping(true);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setSpacing(2);
    connect(m_list, &QAbstractItemView::activated, this, &AttachmentList::view);

    QToolBar* bar = viewToolBar();
    bar->addAction(viewAction(this, u"viewAttachment"_qs, u"open"_qs, tr("View"), {}, [this] { view(); }));
    bar->addAction(use == Use::Reading ? viewAction(this, u"saveAttachment"_qs, u"export"_qs, tr("Save…"), {},
                                                    [this] { save(); })
                                       : viewAction(this, u"removeAttachment"_qs, u"remove"_qs, tr("Remove"),
                                                    Qt::Key_Delete, [this] { remove(); }));
    bar->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_list->addActions(bar->actions());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(use == Use::Reading ? QMargins(8, 4, 0, 4) : QMargins());
    row->addWidget(m_list, 1);
    row->addWidget(bar);
    hide();
}

void AttachmentList::setParts(const QList<Part>& parts) {
    m_parts = parts;
    m_list->clear();
    for (const Part& part : parts.mid(0, maxListedAttachments))
        new QListWidgetItem(attachmentIcon(part.name),
                            u"%1 (%2)"_qs.arg(part.name.simplified(), station::sizeText(part.octets.size())),
                            m_list);
    m_list->setCurrentRow(0);
    m_list->setFixedHeight(
        (parts.size() > 1 ? 2 : 1) * (std::max(m_list->sizeHintForRow(0), fontMetrics().height()) + 4) + 4);
    setVisible(!parts.isEmpty());
}

void AttachmentList::view() {
    if (m_list->currentRow() >= 0)
        (new AttachmentViewer(m_parts.at(m_list->currentRow()), m_marking, this))->show();
}

void AttachmentList::save() {
    const Part part = m_parts.value(m_list->currentRow());
    exportToFile(
        m_workspace, this, part.name, {},
        [part](station::Context&, const QString&) -> Result<QByteArray> { return part.octets; },
        m_marking == Classification::Unclassified
            ? QString()
            : tr("This file comes from a message that is marked %1.").arg(station::label(m_marking)));
}

void AttachmentList::remove() {
    if (m_list->currentRow() < 0)
        return;
    QList<Part> rest = m_parts;
    rest.removeAt(m_list->currentRow());
    setParts(rest);
    Q_EMIT removed();
}

} // namespace wilco::widgets

#include "moc_attachment_list.cpp"
