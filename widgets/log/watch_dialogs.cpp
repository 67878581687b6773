#include "widgets/log/watch_dialogs.h"

#include "core/station/context/labels.h"
#include "core/station/mailbox/handover.h"
#include "core/tools/exchange/paper.h"
#include "core/tools/exchange/typeset.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/marking_banner.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPrinter>
#include <QPushButton>
#include <QTextBrowser>

namespace wilco::widgets {
namespace {

class WatchText {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::WatchText)
};

void showHandoverSheet(QWidget* parent, const station::Content& sheet) {
    auto* dialog = named(u"handover"_qs, new QDialog(parent));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(sheet.message.subject);
    auto* marking = new MarkingBanner;
    marking->setMarking(sheet.message.classification);
    auto* page = named(u"handoverSheet"_qs, new QTextBrowser);
    page->setAccessibleName(sheet.message.subject);
    page->setOpenLinks(false);
    page->setTabChangesFocus(true);
    exchange::typesetMessage(*page->document(), sheet, {inkOf(Tone::Quiet), inkOf(Tone::Quiet)});
    page->moveCursor(QTextCursor::Start);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* print = pushButton(u"printHandover"_qs, WatchText::tr("Print…"), true);
    buttons->addButton(print, QDialogButtonBox::ActionRole);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(print, &QPushButton::clicked, dialog, [dialog, sheet] {
        choosePrinter(dialog, [dialog, sheet](const std::shared_ptr<QPrinter>& printer) {
            exchange::Paper(*printer).printMessage(sheet);
            if (printer->printerState() == QPrinter::Error)
                showError(dialog,
                          failWith(ErrorCode::Io, WatchText::tr("The printer could not be used.")).value());
        });
    });
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(marking);
    column->addWidget(page, 1);
    column->addWidget(buttons);
    print->setDefault(true);
    dialog->resize(100 * page->fontMetrics().horizontalAdvance(u'0'), 28 * page->fontMetrics().height());
    dialog->open();
}

} // namespace

void askForLogEntry(Workspace& workspace, QWidget* parent) {
    askForText(parent, WatchText::tr("Write an entry"), WatchText::tr("Entry, which is not classified:"),
               [&workspace, parent](const QString& text) {
                   workspace.station.command(
                       parent,
                       [text](station::Context& context) { return station::writeLogEntry(context, text); },
                       reportingTo(parent));
               });
}

void askToHandOver(Workspace& workspace, QWidget* parent) {
    askForText(parent, WatchText::tr("Hand over the watch"), WatchText::tr("Who takes over?"),
               [&workspace, parent](const QString& relief) {
                   QMap<QString, QString> states;
                   for (const station::LinkReport& link : workspace.station.links())
                       states[link.settings.name] =
                           u"%1 (%2)."_qs.arg(station::label(link.status.state), link.status.words);
                   workspace.station.command(
                       parent,
                       [relief, states](station::Context& context) -> Result<station::Content> {
                           return station::handoverSheet(
                               context, WILCO_TRY(station::handOver(context, relief, states)));
                       },
                       [parent](const Result<station::Content>& sheet) {
                           sheet ? showHandoverSheet(parent, *sheet) : showError(parent, sheet.error());
                       });
               });
}

} // namespace wilco::widgets
