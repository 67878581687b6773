#include "core/station/kinds/vmf/rereading.h"

#include "core/protocols/vmf/catalogue.h"
#include "core/station/context/details.h"
#include "core/station/kinds/forward/forward_type.h"
#include "core/station/kinds/message_reader.h"
#include "core/station/kinds/plotting.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/store/directory.h"

namespace wilco::station {
namespace {

const QString rereadBookmark = u"reread"_qs;
constexpr qint64 rowsAtOnce = 1000;
constexpr qint64 octetsAtOnce = qint64{1024} * 1024;
/// The least that a message counts for, so that many small ones also end a turn.
constexpr qint64 leastOctets = qint64{4} * 1024;

/// Gives the work that it took, in octets.
qint64 reread(Context& context, const vmf::Catalogue& catalogue, const store::Message& stored) {
    if ((stored.kind != vmfKind && stored.kind != forwardKind) || !stored.pdu ||
        VmfDetails::of(stored.details).form == toQString(vmf::freeTextId))
        return 0;
    const header::Pdu pdu = store::decodedPdu(context.db(), *stored.pdu);
    const auto index = static_cast<std::size_t>(stored.details[key::index].toInt());
    if (index >= pdu.messages.size())
        return leastOctets;
    const Reading reading = readMessage(catalogue, pdu, index);
    // If its dictionary is gone, what was read then is all that there is.
    if (reading.undescribed.isEmpty())
        filePlots(context, stored, reading.plots);
    if (stored.kind == vmfKind && !reading.refusal && reading.undescribed.isEmpty()) {
        store::Message message = stored;
        message.subject = reading.subject;
        // Older stations have only the sentence to tell by.
        if (const QString problem = stored.details[key::problem].toString();
            problem.startsWith(u"No dictionary") ||
            (!problem.isEmpty() && stored.details.contains(key::undescribed)))
            message.details[key::problem] = StationText::tr("It was refused, since nothing described it when "
                                                            "it came. The form \"%1\" explains it now.")
                                                .arg(VmfDetails::of(reading.details).form);
        for (const QLatin1String outdated : {key::summary, key::undescribed, key::assumed})
            message.details.remove(outdated);
        mergeInto(message.details, reading.details);
        if (message != stored) {
            store::updateMessage(context.db(), message);
            store::setText(context.db(), message, reading.plainText());
        }
    }
    return std::max(leastOctets, reading.unpacked);
}

store::MessageId newestMessage(Context& context) {
    store::MessageId newest{0};
    for (const QString& folder : {QString(), QString(store::folder::trash)})
        for (const store::Message& message :
             store::listMessages(context.db(), {.folder = folder, .limit = 1}))
            newest = std::max(newest, message.id);
    return newest;
}

} // namespace

bool rereadForms(Context& context) {
    const auto catalogue = context.catalogue();
    // "DIGEST LAST-ID END-ID" while under way, and the digest alone when done. What is filed after END-ID
    // was read with these dictionaries.
    const QString digest = QString::number(catalogue->digest());
    const QStringList place = store::bookmark(context.db(), rereadBookmark).split(u' ');
    if (place == QStringList{digest})
        return false;
    const bool begun = place.size() == 3 && place.first() == digest;
    store::MessageId last{begun ? place[1].toLongLong() : 0};
    const store::MessageId end = begun ? store::MessageId{place[2].toLongLong()} : newestMessage(context);
    const QList<store::Message> rows = store::messagesAfter(context.db(), last, rowsAtOnce);
    qint64 octets = 0;
    for (auto row = rows.begin(); row != rows.end() && octets < octetsAtOnce; ++row) {
        octets += reread(context, *catalogue, *row);
        last = row->id;
    }
    const bool more = !rows.isEmpty() && last < end;
    store::putBookmark(
        context.db(), rereadBookmark,
        more ? u"%1 %2 %3"_qs.arg(digest).arg(static_cast<qint64>(last)).arg(static_cast<qint64>(end))
             : digest);
    return more;
}

Result<> finishRereading(Context& context) {
    // A station that is up to date need not be writable.
    bool more = WILCO_TRY(context.db().read([&]() -> Result<bool> {
        return store::bookmark(context.db(), rereadBookmark) !=
               QString::number(context.catalogue()->digest());
    }));
    while (more)
        more = WILCO_TRY(context.db().write([&]() -> Result<bool> { return rereadForms(context); }));
    return {};
}

} // namespace wilco::station
