#include "core/station/kinds/fax/fax_filing.h"

#include "core/station/context/details.h"
#include "core/station/kinds/fax/fax_type.h"

namespace wilco::station {
namespace {

constexpr std::chrono::hours resendWindow{24};

/// A page that was filed as far as it had come when its line stalled gives way to the whole of it.
void dropPageIfResumed(Context& context, store::Message& fax, const links::Arrival& arrival) {
    const int last = static_cast<int>(FaxDetails::of(fax.details).pages) - 1;
    if (last < 0 || !arrival.parts.value(0).details.contains(u"resumed"))
        return;
    fax.size -= store::partOf(context.db(), fax.id, last).value_or(Part()).octets.size();
    setFaxPages(fax, last);
    store::removeParts(context.db(), fax.id, last);
}

bool beginsWithPagesOf(Context& context, store::MessageId fax, store::MessageId earlier) {
    for (int position = 0; const auto page = store::partOf(context.db(), earlier, position); ++position)
        if (store::partOf(context.db(), fax, position).value_or(Part()).octets != page->octets)
            return false;
    return true;
}

} // namespace

ArrivalFindings addFaxPages(Context& context, store::Message& fax, const links::Arrival& arrival) {
    dropPageIfResumed(context, fax, arrival);
    const qsizetype pages = FaxDetails::of(fax.details).pages + arrival.parts.size();
    FaxDetails{.pages = pages, .mayBeResent = arrival.more}.storeIn(fax.details);
    fax.details.remove(key::problem);
    if (arrival.more)
        fax.details[key::problem] = StationText::tr("The end of this fax has not arrived.");
    mergeInto(fax.details, arrival.details);
    setFaxPages(fax, pages);
    // The entry that announced it could count only its first page.
    if (!arrival.more && pages > arrival.parts.size() && pages > 1)
        context.log({.text = StationText::tr("Message %1 has ended: %2")
                                 .arg(QString::number(static_cast<qint64>(fax.id)), fax.subject),
                     .link = fax.link,
                     .message = fax.id});
    return {};
}

QList<store::MessageId> replaceBrokenCopies(Context& context, const store::Message& fax) {
    constexpr qint64 examined = 50;
    QList<store::MessageId> replaced;
    for (const store::Message& earlier : store::listMessages(
             context.db(), {.folder = store::folder::inbox, .kind = faxKind, .limit = examined})) {
        if (earlier.id >= fax.id || earlier.link != fax.link ||
            !FaxDetails::of(earlier.details).mayBeResent || context.now() - earlier.filed >= resendWindow ||
            !beginsWithPagesOf(context, fax.id, earlier.id))
            continue;
        store::removeMessage(context.db(), earlier.id);
        replaced.append(earlier.id);
        context.log({.kind = store::LogKind::Duplicate,
                     .text = StationText::tr(
                                 "Fax %1 was sent again after a break. Message %2 holds all its pages, and "
                                 "takes its place.")
                                 .arg(static_cast<qint64>(earlier.id))
                                 .arg(static_cast<qint64>(fax.id)),
                     .link = fax.link,
                     .message = fax.id});
    }
    return replaced;
}

} // namespace wilco::station
