#include "core/io/documents/parts.h"
#include "core/io/documents/sample.h"
#include "core/protocols/47001/header/codec.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/content.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/mailbox.h"
#include "tests/widgets/shell/window_rig.h"

#include <QDropEvent>
#include <QMimeData>
#include <QPrintDialog>
#include <QSignalSpy>

using namespace wilco;
using namespace wilco::test;

/// What is done to messages once they are in the list.
class MailboxTest : public WindowRig {
    Q_OBJECT

    /// Gives the folders what the window system would, and says whether they took the drop.
    static bool dropOn(const QString& folder, const QMimeData* dragged) {
        auto* folders = control<QAbstractItemView>("folders");
        const QPoint at = folders->visualRect(folders->model()->index(rowWith(folders, folder), 0)).center();
        QDragEnterEvent enter(at, Qt::MoveAction, dragged, Qt::LeftButton, {});
        QDragMoveEvent move(at, Qt::MoveAction, dragged, Qt::LeftButton, {});
        QDropEvent drop(at, Qt::MoveAction, dragged, Qt::LeftButton, {});
        return std::ranges::all_of(std::array<QEvent*, 3>{&enter, &move, &drop}, [folders](QEvent* event) {
            return QApplication::sendEvent(folders->viewport(), event) && event->isAccepted();
        });
    }

    static std::unique_ptr<QMimeData> dragSelection() {
        const auto* list = control<QAbstractItemView>("messages");
        return std::unique_ptr<QMimeData>(list->model()->mimeData(list->selectionModel()->selectedIndexes()));
    }

    [[nodiscard]] bool prints(const QString& path) {
        const QSignalSpy remarks(&workstation->workspace(), &widgets::Workspace::remark);
        trigger("print");
        auto* dialog = control<QPrintDialog>();
        auto* printers = dialog->findChild<QComboBox*>(u"printers"_qs);
        printers->setCurrentIndex(printers->count() - 1); // "Print to File (PDF)"
        dialog->findChild<QLineEdit*>(u"filename"_qs)->setText(path);
        static_cast<QDialog*>(dialog)->accept();
        return eventually([&] { return !remarks.isEmpty(); });
    }

    void faxToBravo(Classification marking) {
        ask(demo->alpha(), [marking](station::Context& context) -> Result<store::MessageId> {
            links::LinkSettings link = WILCO_TRY(station::getLink(context, u"fax"_qs));
            link.cleared = marking;
            WILCO_TRY(station::saveLink(context, link, station::Saving::Existing));
            return station::send(context, {.kind = station::faxKind,
                                           .to = {demo::bravoByFax},
                                           .classification = marking,
                                           .parts = {documents::samplePart({}, u"ALPHA"_qs, u"BRAVO"_qs)},
                                           .details = documents::toJson(fax::Mode())});
        });
    }

private slots:
    void init() { open(); }
    void cleanup() { close(); }

    void messagesAreDraggedOnlyWhereTheyBelong() {
        ask(demo->alpha(), [](station::Context& context) {
            return station::addFolder(context, u"Night"_qs).map([] { return true; });
        });
        for (const QString& text : {u"First"_qs, u"Second"_qs, u"Third"_qs})
            fromBravo(text);
        QVERIFY(lists("folders", u"Night"_qs) && lists("messages", u"Third"_qs));
        clickRow("messages", u"First"_qs);
        clickRow("messages", u"Third"_qs, Qt::ControlModifier);
        const auto dragged = dragSelection();
        for (const QString& folder :
             {u"Inbox"_qs, u"Needs action"_qs, u"Outbox"_qs, u"Sent"_qs, u"Drafts"_qs})
            QVERIFY2(!dropOn(folder, dragged.get()), qPrintable(folder));
        QMimeData fromAnotherWindow;
        fromAnotherWindow.setData(dragged->formats().first(), "1");
        QVERIFY(!dropOn(u"Night"_qs, &fromAnotherWindow));

        QVERIFY(dropOn(u"Night"_qs, dragged.get()));
        QCOMPARE(messagesAt(demo->alpha(), {.folder = u"Night"_qs}).size(), 2);
        trigger("undoMove");
        QCOMPARE(messagesAt(demo->alpha(), {.folder = store::folder::inbox}).size(), 3);
    }

    void draftsGoInOnePdu() {
        for (const QString& text : {u"Fuel state"_qs, u"Ration state"_qs})
            ask(demo->alpha(), [text](station::Context& context) {
                return station::saveDraft(context, {.to = {demo::bravoByUdp}, .text = text}, std::nullopt);
            });
        clickRow("folders", u"Drafts"_qs);
        clickRow("messages", u"Fuel state"_qs);
        clickRow("messages", u"Ration state"_qs, Qt::ControlModifier);
        trigger("sendTogether");
        QVERIFY(lists("tracker", u"Fuel state"_qs) && lists("tracker", u"Ration state"_qs));
        QVERIFY(eventually([&] { return messagesAt(demo->bravo()).size() == 2; }));
        const QByteArray pdu = ask(demo->bravo(), [](station::Context& context) {
            return station::pduOf(context, store::MessageId{1});
        });
        QCOMPARE(header::decodePdu(asOctets(pdu)).pdu.messages.size(), 2U);
        QVERIFY(messagesAt(demo->alpha(), {.folder = store::folder::drafts}).isEmpty());
    }

    void messagesArePrintedASheetEach() {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"printed.pdf"_qs);
        fromBravo(u"<b>Bridge</b> intact"_qs);
        fromBravo(u"Rations arrived"_qs);
        QVERIFY(lists("messages", u"Rations"_qs));
        clickRow("messages", u"Bridge"_qs);
        clickRow("messages", u"Rations"_qs, Qt::ControlModifier);
        QVERIFY(prints(path));
        const QByteArrayList sheets = runProgram(u"pdftotext"_qs, {path, u"-"_qs}).out.split('\f');
        QCOMPARE(sheets.size(), 3); // A form feed ends each.
        QVERIFY(sheets[0].contains("<b>Bridge</b> intact") && sheets[1].contains("Rations arrived"));
        QVERIFY(sheets[1].trimmed().startsWith("UNCLASSIFIED"));
    }

    void aFaxIsShownOnItsWayAndThenPrinted() {
        faxToBravo(Classification::Secret);
        clickRow("folders", u"Outbox"_qs);
        QVERIFY(lists("messages", u"Sending, "_qs));
        photograph(&window(), u"sending"_qs);
        trigger("faxView");
        QVERIFY(lists("faxList", u"Sending, "_qs));
        QCOMPARE(control("faxMarking")->accessibleName(), u"SECRET");
        QVERIFY(lists("faxList", u"Sent"_qs));

        const QTemporaryDir folder;
        const QString path = folder.filePath(u"printed.pdf"_qs);
        trigger("showFaxMessage");
        QVERIFY(reads(u"Fax, 1 page"_qs));
        QVERIFY(prints(path));
        QVERIFY(runProgram(u"pdfimages"_qs, {u"-list"_qs, path}).out.contains(" 1728 "));
    }
};

WILCO_TEST(MailboxTest)
#include "mailbox_test.moc"
