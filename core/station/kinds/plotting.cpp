#include "core/station/kinds/plotting.h"

#include "core/station/context/settings.h"
#include "core/station/directory/directory.h"
#include "core/station/kinds/message_reader.h"

namespace wilco::station {
namespace {

/// `name` as it is, unless it is "URN 207" and that unit is known.
QString knownUnitName(Context& context, const QString& name, const QString& link) {
    bool numbered = false;
    const quint32 urn = name.startsWith(u"URN ") ? name.sliced(4).toUInt(&numbered) : 0;
    if (!numbered)
        return name;
    const Settings settings = settingsOf(context);
    return urn == settings.urn ? settings.name : nameOf(context, {urn, std::nullopt}, link);
}

} // namespace

QString unitTrack(const QString& name) {
    return u"unit:"_qs + name.simplified().toUpper();
}

void completePlots(QList<store::Plot>& plots, const header::Pdu& pdu, std::size_t index) {
    const header::Message& handling = pdu.messages[index];
    int ordinal = 0;
    for (store::Plot& plot : plots) {
        plot.exercise = plot.exercise || handling.operation != header::Operation::Operation;
        if (plot.release.isEmpty())
            plot.release = releaseMarkingOf(handling);
        if (plot.time == untimed && handling.stamp)
            plot.time = handling.stamp->dtg.time().value_or(untimed);
        if (plot.track == unitTrack({})) {
            const QString originator =
                pdu.originator ? subjectFrom(toQString(pdu.originator->text())) : QString();
            plot.track = originator.isEmpty() ? QString() : unitTrack(originator);
            plot.name = originator.isEmpty() ? plot.name : originator;
        }
        // A report and each forward of it are one thing on the map.
        if (plot.track.isEmpty() && delivery::canAnswer(pdu, index))
            plot.track = toQString(fmt::format("report:{}:{}:{},{}",
                                               delivery::identityOf(*pdu.originator, *handling.stamp),
                                               ordinal, plot.latitude, plot.longitude));
        ++ordinal;
    }
}

void filePlots(Context& context, const store::Message& message, QList<store::Plot> plots) {
    for (store::Plot& plot : plots) {
        if (plot.time == untimed)
            plot.time = message.filed;
        if (plot.track == unitTrack(plot.name)) {
            plot.name = knownUnitName(context, plot.name, message.link);
            plot.track = unitTrack(plot.name);
        }
    }
    store::setPlots(context.db(), message.id, plots);
}

} // namespace wilco::station
