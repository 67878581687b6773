#include "core/links/fax/fax_text.h"

#include "core/links/stream/stream_options.h"

#include <QRandomGenerator>
#include <QRegularExpression>

namespace wilco::links {

QList<Option> FaxText::options() {
    using enum Option::Type;
    QList<Option> all = streamOptions(fax::defaultRate);
    for (Option& option : all)
        if (option.key == u"rate") {
            option.minimum = fax::minRate;
            option.maximum = fax::maxRate;
        }
    return all +
           QList<Option>{
               {.key = u"handshake"_qs,
                .type = Flag,
                .label = tr("Handshake"),
                .help = tr("Wait for the far end's ACK before each page. Set it at both ends."),
                .fallback = false},
               {.key = u"appended"_qs,
                .type = Flag,
                .label = tr("Appended protocols"),
                .help = tr("Terminal ID, further modes and, with the handshake, page acknowledgment. Only "
                           "another Wilco station understands them."),
                .fallback = false},
               {.key = u"half-duplex"_qs,
                .type = Flag,
                .label = tr("Half duplex"),
                .help = tr("Never start a fax while one is arriving."),
                .fallback = false,
                .advanced = true},
               {.key = u"terminal-id"_qs,
                .label = tr("Terminal ID"),
                .help = tr("Up to 20 ASCII characters; the station's name if empty."),
                .advanced = true},
               {.key = u"line-time"_qs,
                .type = Choice,
                .label = tr("Minimum line time (ms)"),
                .help =
                    tr("Any but 20 needs the appended protocols. With the handshake, the receiver's counts."),
                .fallback = u"20"_qs,
                .choices = {u"0"_qs, u"5"_qs, u"10"_qs, u"20"_qs, u"40"_qs},
                .advanced = true},
           };
}

Result<fax::Settings> FaxText::settings(const QJsonObject& options, const QString& station) {
    static const QRegularExpression fit(u"\\A[ -~]{0,%1}\\z"_qs.arg(fax::maxTerminalIdOctets));
    const QString id = options[u"terminal-id"].toString();
    if (!fit.match(id).hasMatch())
        return failWith(ErrorCode::Invalid,
                        tr("A terminal ID holds at most %1 ASCII characters.").arg(fax::maxTerminalIdOctets));
    // Two half-duplex stations that refuse each other must not try again at the same moment.
    const std::chrono::milliseconds pause(QRandomGenerator::global()->bounded(3000, 11000));
    const auto rate = WILCO_TRY(streamEndpoint(options)).usableRate();
    fax::Settings settings{.rate = rate,
                           .handshake = options[u"handshake"].toBool(),
                           .duplex = !options[u"half-duplex"].toBool(),
                           .appended = options[u"appended"].toBool(),
                           .terminalId = (id.isEmpty() ? station : id).toLatin1().toStdString(),
                           .lineTime =
                               std::chrono::milliseconds(options[u"line-time"].toString(u"20"_qs).toInt()),
                           .triesThroughStall = 6,
                           .retryPause = pause};
    WILCO_TRY(fax::validateRate(settings.rate));
    if (settings.lineTime != fax::standardLineTime && !settings.appended)
        return failWith(ErrorCode::Invalid, tr("A line time other than 20 ms needs the appended protocols."));
    return settings;
}

QList<Metric> FaxText::metrics() {
    using enum Metric::Kind;
    const QString graph = tr("Damaged lines");
    return {{metric::pagesOut, tr("Pages sent"), {}, Total, {}},
            {metric::pagesIn, tr("Pages received"), {}, Total, {}},
            {metric::linesIn, tr("Lines received"), {}, Total, {}},
            {metric::linesRepaired, tr("Received and repaired"), tr("lines"), Total, graph},
            {metric::linesConcealed, tr("Received and concealed"), tr("lines"), Total, graph},
            {metric::bitsCorrected, tr("Received bits corrected by FEC"), {}, Total, {}}};
}

QString FaxText::fault(fax::SendFault fault, std::size_t page, const QString& reason) {
    switch (fault) {
    case fax::SendFault::NoResponse:
        return tr("The far end did not answer the call for page %1. Is its handshake switched on?").arg(page);
    case fax::SendFault::NotReady: return tr("The far end is not ready for page %1 (NAK).").arg(page);
    case fax::SendFault::Illegal:
        return tr("The far end cannot take the mode of page %1 (ILL). Try medium resolution in black and "
                  "white.")
            .arg(page);
    case fax::SendFault::Unacceptable: return tr("The far end found page %1 unacceptable.").arg(page);
    case fax::SendFault::Unreadable:
        return tr("Page %1 cannot be sent. %2").arg(QString::number(page), reason);
    case fax::SendFault::Unconfirmed: return tr("The far end has not confirmed page %1.").arg(page);
    case fax::SendFault::None: break;
    }
    return {};
}

QString FaxText::requeued(const fax::Requeued& requeued) {
    const std::size_t page = requeued.fromPage + 1;
    switch (requeued.cause) {
    case fax::Requeued::Cause::GaveWay:
        return tr("A more urgent fax goes first. This one will go on from page %1.").arg(page);
    case fax::Requeued::Cause::LineLost:
        return tr("The line was lost. The fax will go on from page %1.").arg(page);
    case fax::Requeued::Cause::Stalled:
        return tr("The line stalled for longer than a fax terminal waits. The fax will go again from page "
                  "%1.")
            .arg(page);
    case fax::Requeued::Cause::Unconfirmed: break;
    }
    return tr("The far end has not confirmed page %1. The fax will go again from that page.").arg(page);
}

QString FaxText::detail(const fax::Concluded& concluded) {
    QStringList sentences;
    if (concluded.fault != fax::SendFault::None)
        sentences << fault(concluded.fault, concluded.page + 1, toQString(concluded.reason));
    if (concluded.unconfirmedPage)
        sentences << fault(fax::SendFault::Unconfirmed, *concluded.unconfirmedPage + 1);
    if (concluded.neverAcknowledged)
        sentences << tr("No page was confirmed. Are the far end's appended protocols switched on?");
    if (concluded.lesserMode)
        sentences << tr("It went in the nearest mode that both ends allow: %1.")
                         .arg(toQString(fax::describe(*concluded.lesserMode)));
    if (concluded.resumedAt > 0)
        sentences << tr("It went in parts: from page %1 on, the far end has it as another fax.")
                         .arg(concluded.resumedAt + 1);
    if (concluded.flawedPage)
        sentences << tr("The far end received page %1 with errors.").arg(*concluded.flawedPage + 1);
    if (concluded.silentAfterPage)
        sentences
            << tr("The far end did not answer for a time after page %1, and may lack part of that page.")
                   .arg(*concluded.silentAfterPage + 1);
    if (concluded.stalled)
        sentences << stalledEachTime();
    return sentences.join(u' ');
}

QString FaxText::stalledEachTime() {
    return tr("The line stalled each time that a fax was sent, so the far end may lack pages of it.");
}

QString FaxText::problem(const fax::ReceivedPage& received, int page) {
    const int mm = qRound(received.page.lengthMm());
    switch (received.ending) {
    case fax::PageEnding::BrokenOff: return tr("The sender broke off page %1 after %2 mm.").arg(page).arg(mm);
    case fax::PageEnding::SyncLost:
        return tr("Synchronization was lost on page %1, after %2 mm.").arg(page).arg(mm);
    case fax::PageEnding::TooLong: return tr("Page %1 was cut at the limit of %2 mm.").arg(page).arg(mm);
    case fax::PageEnding::Complete: break;
    }
    if (received.page.count(fax::RowState::Concealed) == 0)
        return {};
    return tr("Page %1 lost %2 of its %3 lines.")
        .arg(page)
        .arg(received.page.count(fax::RowState::Concealed))
        .arg(received.page.height());
}

} // namespace wilco::links
