#include "core/links/group3/group3_text.h"

#include "core/protocols/group3/machine.h"

namespace wilco::links {

QString Group3Text::speed(const group3::CallStatus& call) {
    return (call.ecm ? tr("%1 bit/s with ECM") : tr("%1 bit/s without ECM")).arg(call.speed);
}

QString Group3Text::progress(const group3::CallStatus& call, int page, int pages) {
    using enum group3::Phase;
    switch (call.phase) {
    case Connecting: return call.sending ? tr("Calling") : tr("Answering a call");
    case Negotiating: return tr("Agreeing on a mode");
    case Training: return tr("Training at %1 bit/s").arg(call.speed);
    case Page:
    case Confirming:
        if (!call.sending)
            return tr("Receiving at %1; pages so far: %2").arg(speed(call)).arg(page - 1);
        if (page > pages)
            break;
        return (call.phase == Page ? tr("Sending page %1 of %2 at %3; %4 confirmed")
                                   : tr("Awaiting confirmation of page %1 of %2 at %3; %4 confirmed"))
            .arg(page)
            .arg(pages)
            .arg(speed(call))
            .arg(page - 1);
    case Ending: break;
    }
    return tr("Ending the call");
}

QString Group3Text::fellBack() {
    return tr("The far machine has no fine resolution, so the pages were reduced to standard.");
}

QString Group3Text::ending(const group3::CallStatus& call) {
    const auto sentence = [&call] {
        using enum group3::Ending;
        switch (call.ending.value_or(Protocol)) {
        case Complete: return tr("The call ended normally.");
        case NoAnswer: return tr("No fax machine answered.");
        case CannotTrain: return tr("The circuit is too poor for any modem speed.");
        case Incompatible: return tr("The far machine cannot take this fax.");
        case PageRefused: return tr("A page arrived too damaged to accept.");
        case FarEndHungUp: return tr("The far machine hung up.");
        case FarEndSilent: return tr("The far machine stopped responding.");
        case TooLong:
            return tr("The call went past %1 pages, %2 rows on a page or an hour for a page.")
                .arg(group3::maxCallPages)
                .arg(group3::maxPageRows);
        case Local: return tr("This station broke off the call.");
        case Protocol: break;
        }
        return tr("The two machines fell out of step.");
    }();
    return call.detail.empty() ? sentence : tr("%1 (%2)").arg(sentence, toQString(call.detail));
}

QString Group3Text::problem(const group3::ReceivedPage& received, int page) {
    if (received.isWhole())
        return {};
    const QString what =
        received.cutShort
            ? tr("Page %1 broke off after %2 mm.").arg(page).arg(qRound(received.page.lengthMm()))
        : received.gaps ? tr("Part of page %1 was lost on the way, so lines are missing.").arg(page)
                        : tr("Page %1 lost %2 of its %3 lines.")
                              .arg(page)
                              .arg(received.badRows)
                              .arg(received.page.height());
    return received.refused ? tr("%1 It was refused (RTN), and its sender may send it again.").arg(what)
                            : what;
}

QList<Option> Group3Text::options() {
    using enum Option::Type;
    return {
        {.key = u"listen"_qs, .label = tr("Listen on"), .help = tr("This station's HOST:PORT for RTP.")},
        {.key = u"peer"_qs,
         .label = tr("Far end"),
         .help = tr("The HOST:PORT that takes this station's RTP. Packets from any other IP are ignored.")},
        {.key = u"law"_qs,
         .type = Choice,
         .label = tr("G.711 law"),
         .help = tr("Send mu-law or A-law. Both are received."),
         .fallback = u"mu"_qs,
         .choices = {u"mu"_qs, u"a"_qs}},
        {.key = u"ecm"_qs,
         .type = Choice,
         .label = tr("Error correction (ECM)"),
         .help = tr("Repeat damaged parts of a page, if the far machine can too."),
         .fallback = u"on"_qs,
         .choices = {u"on"_qs, u"off"_qs}},
        {.key = u"ident"_qs,
         .label = tr("Station identifier"),
         .help = tr("Up to 20 ASCII characters; the station's name if left empty.")},
        {.key = u"max-speed"_qs,
         .type = Choice,
         .label = tr("Highest speed (bit/s)"),
         .help = tr("The fastest modem to offer."),
         .fallback = u"14400"_qs,
         .choices = {u"4800"_qs, u"9600"_qs, u"14400"_qs},
         .advanced = true},
        {.key = u"standard-only"_qs,
         .type = Flag,
         .label = tr("Receive standard resolution only"),
         .help = tr("Do not offer far senders fine resolution, which takes up to twice as long."),
         .fallback = false,
         .advanced = true},
        {.key = u"jitter"_qs,
         .type = Integer,
         .label = tr("Jitter buffer (ms)"),
         .help = tr("How long to wait for a packet that is out of order."),
         .fallback = 80,
         .maximum = 500,
         .advanced = true},
        {.key = u"packets-twice"_qs,
         .type = Flag,
         .label = tr("Send packets twice"),
         .help = tr("On a lossy network, repeat each RTP packet 20 ms later."),
         .fallback = false,
         .advanced = true},
        {.key = u"call-retries"_qs,
         .type = Integer,
         .label = tr("Retries of a call"),
         .help = tr("How often to call again after a call that got no page through."),
         .fallback = group3::usualRetries,
         .maximum = 20,
         .advanced = true},
    };
}

QList<Metric> Group3Text::metrics() {
    using enum Metric::Kind;
    return {
        {u"pages_out"_qs, tr("Pages sent and confirmed"), {}, Total, {}},
        {u"pages_in"_qs, tr("Pages received"), {}, Total, {}},
        {u"speed"_qs, tr("Modem speed"), tr("bit/s"), Gauge, tr("Modem speed")},
        {u"packets_lost"_qs, tr("Incoming, lost"), tr("packets"), Total, tr("Packet loss")},
        {u"packets_late"_qs, tr("Incoming, late or repeated"), tr("packets"), Total, tr("Packet loss")},
        {u"packets_unsent"_qs, tr("Outgoing, not sent"), tr("packets"), Total, tr("Packet loss")},
        {u"packets_ignored"_qs, tr("Incoming packets ignored"), {}, Total, {}},
        {u"concealed_lines"_qs, tr("Received and concealed"), tr("lines"), Total, tr("Damaged lines")},
    };
}

} // namespace wilco::links
