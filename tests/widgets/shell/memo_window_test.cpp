#include "core/io/documents/export.h"
#include "core/io/documents/sample.h"
#include "core/io/files/files.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/kinds/memo/memo_type.h"
#include "tests/widgets/shell/window_rig.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QTextBrowser>

using namespace wilco;
using namespace wilco::test;

class MemoWindowTest : public WindowRig {
    Q_OBJECT

    using FieldId = memo::FieldId;

    static void look(QWidget* top, const QString& picture) {
        QVERIFY(top->minimumSizeHint().height() <= 720);
        photograph(top, picture);
    }

    /// The newest memo at BRAVO, once it has received `count`.
    std::pair<store::MessageId, memo::Memo> atBravo(int count) {
        QList<store::Message> memos;
        if (!eventually([&] {
                return (memos = messagesAt(demo->bravo(),
                                           {.folder = store::folder::inbox, .kind = station::memoKind}))
                           .size() == count;
            }))
            qFatal("Memo %d never reached BRAVO.", count);
        const store::MessageId id = memos.first().id;
        return {id,
                ask(demo->bravo(), [id](station::Context& context) { return station::memoOf(context, id); })};
    }

    /// Sending has turned the window to the tracker.
    void showMessages() {
        control("tracker");
        Q_EMIT workstation->workspace().showView(widgets::View::Messages);
    }

    QTemporaryDir m_files;

private Q_SLOTS:
    void init() { open(); }
    void cleanup() { close(); }

    void fromComposingToReissuing() {
        QImage map(640, 400, QImage::Format_RGB32);
        map.fill(Qt::darkCyan);
        QVERIFY(map.save(m_files.filePath(u"map.png"_qs)));
        trigger("composeMemo");
        type("to", u"BRAVO"_qs);
        type("subject", u"Supply plan"_qs);
        type("memoText", u"Two trucks leave at dawn. The map is attached."_qs);
        QVERIFY(!shows("bcc"));
        click("attach");
        pickFile(m_files.filePath(u"map.png"_qs));
        QVERIFY(lists("attached", u"map.png"_qs));
        look(control("memoComposer"), u"memo-composer"_qs);
        click("moreFields");
        type("originator-serial-number", u"LOG-##"_qs);
        type("end-date", u"soon"_qs);
        click("send");
        QVERIFY(control<QLabel>("dateError")->text().startsWith(u"Ends: Write a time"));
        click("moreHandling");
        look(control("memoComposer"), u"memo-fields"_qs);
        type("end-date", u"2090-01-01"_qs);
        click("send");
        const auto [id, first] = atBravo(1);
        QCOMPARE(first.text(FieldId::SerialNumber), "LOG-01");
        QCOMPARE(first.attachments().at(0).name, "map.png");

        ask(demo->bravo(), [id = id](station::Context& context) -> Result<store::MessageId> {
            station::Draft reply =
                WILCO_TRY(station::memoDraft(context, id, station::MemoAction::Redistribute));
            reply.to = {u"ALPHA"_qs};
            reply.text = u"Please see to this."_qs;
            reply.parts.append({u"order.tif"_qs, must(documents::toCompactTiff(
                                                     {documents::samplePart({}, u"B"_qs, u"A"_qs)}))});
            return station::send(context, reply);
        });
        showMessages();
        clickRow("messages", u"Supply plan"_qs);
        QVERIFY(reads(u"Original memo"_qs) && reads(u"Two trucks"_qs));
        look(&window(), u"memo-reading"_qs);
        for (const auto& [name, viewer] :
             {std::pair(u"map.png"_qs, "attachedImage"), {u"order.tif"_qs, "attachedFax"}}) {
            clickRow("attachments", name);
            trigger("viewAttachment");
            look(control(viewer)->window(), QLatin1String(viewer));
            control(viewer)->window()->close();
        }

        trigger("assign");
        QVERIFY(control<QPlainTextEdit>("memoOriginal")->toPlainText().contains(u"Please see to this."));
        type("to", u"BRAVO"_qs);
        look(control("memoComposer"), u"memo-reissue"_qs);
        click("send");
        const memo::Memo assigned = atBravo(2).second;
        QCOMPARE(assigned.text(FieldId::ReissueType), "Assigned");
        QCOMPARE(assigned.originals().at(0).originals().at(0).encode(), first.encode());
    }

    void aCirculatedMemoIsPassedOn() {
        ask(demo->bravo(), [](station::Context& context) {
            station::Draft draft{.to = {u"ALPHA"_qs}};
            station::MemoExtras{.fields = {{FieldId::Subject, {u"Duty roster"_qs}},
                                           {FieldId::CirculateTo, {u"ALPHA"_qs, u"BRAVO"_qs}},
                                           {FieldId::CirculateNext, {u"BRAVO"_qs}},
                                           {FieldId::StartDate, {u"2090-01-01"_qs}}}}
                .storeIn(draft);
            return station::send(context, draft);
        });
        clickRow("messages", u"Duty roster"_qs);
        type("passComment", u"Agreed"_qs);
        look(&window(), u"memo-circulation"_qs);
        click("passOn");
        QCOMPARE(atBravo(1).second.text(FieldId::Comments), "ALPHA: Agreed");
        showMessages();
        QVERIFY(reads(u"Passed on"_qs) && !shows("passOn"));
    }

    void anEmailIsImportedAndKeptAsADraft() {
        const QString path = m_files.filePath(u"note.eml"_qs);
        VERIFY_OK(writeFile(
            path,
            asOctets(QByteArray(
                "From: ann@hq.example\nTo: bravo@hq.example, zed@hq.example\nSubject: Weather\n\nFog.\n"))));
        trigger("importMemo");
        pickFile(path);
        QCOMPARE(control<QLineEdit>("to")->text(), u"BRAVO"_qs);
        QVERIFY(control("memoPurpose")->findChildren<QLabel*>().last()->text().contains(u"zed@hq.example"));
        type("keywords", u"fog, visibility"_qs);
        control("memoComposer")->close();
        clickRow("folders", u"Drafts"_qs);
        clickRow("messages", u"Weather"_qs);
        trigger("edit");
        click("send");
        const memo::Memo sent = atBravo(1).second;
        QCOMPARE(sent.text(FieldId::From) + "|" + sent.text(FieldId::Sender) + "|" +
                     sent.text(FieldId::Keywords, "+"),
                 "ann@hq.example|ALPHA|fog+visibility");
    }

    void aMailAndItsEncodingAreChosenAndItsNotesShow() {
        const QString path = m_files.filePath(u"two.mbox"_qs);
        const QByteArray head = "From a Sun Dec 20 14:30:00 2026\nTo: bravo@hq.example\nSubject: s\n";
        VERIFY_OK(writeFile(path, asOctets(QByteArray(head + "\nfirst\n\n" + head +
                                                      "Content-Type: text/html\n\n<p>\xA3\xF3\x64\x9F\n"))));
        trigger("importMemo");
        pickFile(path);
        control<QComboBox>("mail")->setCurrentIndex(1);
        QVERIFY(notices("importNotes", u"guessed to be windows-1252"_qs));
        control<QComboBox>("encoding")->setCurrentText(u"windows-1250"_qs);
        click("openMemo");
        QCOMPARE(control<QPlainTextEdit>("memoText")->toPlainText(), u"Łódź\n"_qs);
        QVERIFY(notices("notes", u"two.mbox: Its text is HTML"_qs));
        click("moreFields");
        type("start-date", u"1005Z"_qs);
        QVERIFY(control<QLabel>("dateEcho")->text().contains(u"nearest such time"));
        click("send");
        QVERIFY(atBravo(1).second.text(FieldId::StartDate).ends_with("T10:05:00Z"));
    }
};

WILCO_TEST(MemoWindowTest)
#include "memo_window_test.moc"
