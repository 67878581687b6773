#include "core/io/documents/export.h"
#include "core/io/documents/parts.h"
#include "core/io/files/files.h"
#include "core/station/kinds/fax/fax_caption.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/forward/forward_type.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/station/mailbox/drafting.h"
#include "core/tools/exchange/export.h"
#include "core/tools/exchange/log_export.h"
#include "tests/core/station/promises/every_kind.h"
#include "tests/support/process.h"

#include <QBuffer>
#include <QPdfWriter>

using namespace wilco;
using namespace wilco::test;
using namespace std::chrono_literals;

/// Nothing goes to a lower marking.
class MarkingTest : public EveryKind {
    Q_OBJECT

    static QStringList sheetsOf(const QByteArray& pdf) {
        const QByteArray printed = runProgram(u"pdftotext"_qs, {u"-layout"_qs, u"-"_qs, u"-"_qs}, pdf).out;
        QStringList sheets = QString::fromUtf8(printed).trimmed().split(u'\f');
        for (QString& sheet : sheets)
            sheet = sheet.simplified();
        return sheets;
    }

    void verifyCannotBeLowered(station::Draft draft, const QString& unit) {
        draft.to = {unit};
        QCOMPARE(draft.classification, Classification::Secret);
        VERIFY_OK(station::estimate(bravo->context(), draft));
        draft.classification = Classification::Confidential;
        VERIFY_FAILS(bravo->send(draft), "so this one must be too");
        const store::MessageId saved = must(station::saveDraft(bravo->context(), draft, {}));
        VERIFY_FAILS(bravo->send(must(station::loadDraft(bravo->context(), saved))),
                     "so this one must be too");
    }

private slots:
    void init() { joinByEveryLink(); }

    void isFiledForwardedAndRepliedToNoLower_data() { addPassages(); }
    void isFiledForwardedAndRepliedToNoLower() {
        QFETCH(const Passage, passage);
        const store::Message got = carry(passage, u"Word"_qs);
        QCOMPARE(got.classification, Classification::Secret);
        verifyCannotBeLowered(must(station::forwardDraft(bravo->context(), got.id)), passage.protocol);
        verifyCannotBeLowered(must(station::anewDraft(bravo->context(), got.id)), passage.protocol);
        station::Draft reply = must(station::replyDraft(bravo->context(), got.id));
        reply.text = u"Reply"_qs;
        if (reply.kind == station::faxKind)
            reply.parts = secretDraft(passage, u"Reply"_qs).parts;
        verifyCannotBeLowered(reply, passage.protocol);

        station::Draft again = must(station::loadDraft(alpha->context(), sent));
        again.classification = Classification::Unclassified;
        VERIFY_FAILS(alpha->send(again), "so this one must be too");
    }

    void everyExportIsMarkedOrWarnedOf_data() { addPassages(); }
    void everyExportIsMarkedOrWarnedOf() {
        QFETCH(const Passage, passage);
        const store::Message got = carry(passage, u"Word"_qs);
        QVERIFY(exchange::exportWarning(got).contains(u"SECRET"));
        const QTemporaryDir folder;
        const QString log = folder.filePath(u"log.pdf"_qs);
        must(exchange::exportLog(bravo->context(), {}, log, exchange::LogFormat::Pdf));
        QByteArrayList pdfs{must(readFile(log))};
        if (exchange::suggestedName(got).endsWith(u".pdf"))
            pdfs.append(must(exchange::exportMessage(bravo->context(), got.id, u"a.pdf"_qs)));
        for (const QByteArray& pdf : pdfs)
            for (const QString& sheet : sheetsOf(pdf))
                QVERIFY2(sheet.startsWith(u"SECRET") && sheet.right(12).contains(u"SECRET"),
                         qPrintable(sheet));
        if (passage.kind == station::vmfKind || passage.kind == station::memoKind)
            QVERIFY(
                must(exchange::exportMessage(bravo->context(), got.id, u"a.txt"_qs)).startsWith("SECRET\n"));
    }

    void aFaxOnPaperNamesItsSenderTimePageAndDamage() {
        const Part page = secretDraft({station::faxKind, u"fax"_qs}, {}).parts.first();
        bravo->take({.content = links::Content::Fax,
                     .parts = {page, page},
                     .details = {{u"problem"_qs, u"The line was lost."_qs}},
                     .sender = u"<b>HQ</b>"_qs},
                    u"fax"_qs);
        const store::Message got = bravo->inbox().last();
        QBuffer paper;
        paper.open(QIODevice::WriteOnly);
        {
            QPdfWriter printer(&paper);
            printer.setPageRanges(QPageRanges::fromString(u"2"_qs));
            VERIFY_OK(documents::printParts({page, page}, printer, station::captionOf(got)));
        }
        QCOMPARE(sheetsOf(paper.data()),
                 QStringList{u"SECRET Fax 1 from <b>HQ</b> to BRAVO, 201430Z DEC 26 Page 2 "
                             "of 2 INCOMPLETE: The line was lost. SECRET"_qs});
    }

    void aFaxAsPelsBearsItsMarkingClearOfTheImage() {
        const store::Message got = carry({station::faxKind, u"fax"_qs}, {});
        const auto exported = [&](exchange::ExportForm form) {
            const QByteArray tiff =
                must(exchange::exportMessage(bravo->context(), got.id, u"a.tif"_qs, form));
            return must(documents::toPage(must(documents::toParts(tiff)).at(0)));
        };
        const fax::Page bare = exported(exchange::ExportForm::Body);
        const fax::Page sheet = exported(exchange::ExportForm::Natural);
        const int band = (sheet.height() - bare.height()) / 2;
        QVERIFY(band > 20);
        QVERIFY(sheet.rows(band, bare.height()) == bare);
        const fax::Page blank(bare.width(), bare.dpi(), bare.shades(), band);
        QVERIFY(sheet.rows(0, band) != blank && sheet.rows(band + bare.height(), band) != blank);
    }

    void whatBearsNoKnownMarkingIsHeldAtTheClearance() {
        bravo->take({.parts = {{{}, "\xFF"}}}, u"udp"_qs);
        QCOMPARE(bravo->folder(store::folder::rejected).at(0).classification, Classification::Secret);
        const auto record = [](char letter) {
            return QByteArray("rtt*zyuw ruabcde0010 0330930-****--ruxabye.\nzny *****\nr 020830z feb 82\n"
                              "fm fleet\nto ship\nbt\nstorm\nbt\n#0010\nnnnn")
                .replace('*', letter);
        };
        for (const auto& [letter, held] :
             {std::pair('e', Classification::Secret), {'c', Classification::Confidential}}) {
            bravo->take({.content = links::Content::PlainText, .parts = {{{}, record(letter)}}},
                        u"modevi"_qs);
            QCOMPARE(bravo->inbox().last().originator, u"fleet");
            QCOMPARE(bravo->inbox().last().classification, held);
        }
    }

    void aPduIsAsClassifiedAsItsHighestMessage() {
        station::Draft plain = text(u"Weather"_qs);
        plain.to = {u"udp"_qs};
        must(station::sendTogether(alpha->context(),
                                   {plain, secretDraft({station::vmfKind, u"udp"_qs}, u"Plan"_qs)}));
        bravo->take(arrivalOf(alpha->transmit(u"udp"_qs).at(0), u"127.0.1.1"_qs), u"udp"_qs);
        const QList<store::Message> inbox = bravo->inbox();
        const auto weather = std::ranges::find(inbox, u"Weather"_qs, &store::Message::subject);
        QCOMPARE(weather->classification, Classification::Unclassified);
        QVERIFY(must(exchange::exportWarning(bravo->context(), weather->id, exchange::ExportForm::Pdu))
                    .contains(u"SECRET"));
        QVERIFY(must(exchange::exportWarning(bravo->context(), weather->id, exchange::ExportForm::Body))
                    .isEmpty());
    }

    void anExportedMemoIsNotSentLower() {
        const store::Message got = carry({station::memoKind, u"udp"_qs}, u"Plan"_qs);
        const QByteArray file = must(exchange::exportMessage(bravo->context(), got.id, u"a.fips98"_qs));
        station::Draft again = station::finishedMemo(text({}), must(memo::Memo::decode(asOctets(file))));
        again.to = {u"udp"_qs};
        VERIFY_FAILS(bravo->send(again), "SECRET");
        again.classification = Classification::Secret;
        VERIFY_OK(bravo->send(again));
    }

    void aRetryOverALoweredLinkIsRefusedAtOnce() {
        const store::MessageId id = must(alpha->send(secretDraft({station::vmfKind, u"udp"_qs}, u"Plan"_qs)));
        alpha->transmit(u"udp"_qs, links::Outcome::Failed);
        links::LinkSettings link = must(station::getLink(alpha->context(), u"udp"_qs));
        link.cleared = Classification::Unclassified;
        must(station::saveLink(alpha->context(), link, station::Saving::Existing));
        VERIFY_FAILS(station::retryNow(alpha->context(), id), "cleared only for");
    }

    void aMarkingDeepWithinAFileCounts() {
        station::Draft draft = secretDraft({station::forwardKind, u"udp"_qs}, u"Word"_qs);
        header::Pdu wrapper{.originator = header::Address{8, std::nullopt}};
        wrapper.messages.push_back(
            {.format = header::Format::Forwarded, .userData = toOctets(asOctets(draft.parts[0].octets))});
        draft.parts[0].octets = toByteArray(must(header::encodePdu(wrapper)));
        draft.classification = Classification::Unclassified;
        VERIFY_FAILS(alpha->send(draft), "SECRET");
    }
};

WILCO_TEST(MarkingTest)
#include "marking_test.moc"
