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
            {metric::linesRepaired, tr("Lines repaired"), tr("lines"), Total, graph},
            {metric::linesConcealed, tr("Lines concealed"), tr("lines"), Total, graph},
            {metric::bitsCorrected, tr("Bits corrected by FEC"), {}, Total, {}}};
}

QString FaxText::fault(fax::SendFault fault, qsizetype page, const QString& reason) {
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
    case fax::SendFault::None: break;
    }
    return {};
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
