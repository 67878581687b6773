#include "core/links/cot/framing.h"
#include "tests/fuzz/target.h"

namespace wilco::fuzz {
namespace {

cot::Event cotMarker() {
    return {.uid = u"marker"_qs,
            .type = u"a-h-G"_qs,
            .access = u"SECRET//NOFORN"_qs,
            .opex = u"e"_qs,
            .point = cot::Point{48.5, -2.25, 10, 5},
            .callsign = u"R&B"_qs,
            .flowTags = {{u"other"_qs, u"2026-12-20T14:30:00Z"_qs}}};
}

bool runCot(OctetView input) {
    const QByteArray octets = toByteArray(input);
    bool sound = !input.empty();
    for (const cot::Piece& piece : cot::piecesOfDatagram(octets)) {
        sound = sound && piece.event.has_value();
        if (!piece.event)
            continue;
        const cot::Event& event = *piece.event;
        Trace trace;
        required(cot::readEvent(piece.octets, &trace));
        requireWithin(trace, asOctets(piece.octets));
        require(!event.point ||
                    (std::abs(event.point->latitude) <= 90 && std::abs(event.point->longitude) <= 180),
                "a point is on the globe");
        cot::markingIn(event.access);
        cot::nameOfUnshown(event);
        const Result<cot::Event> again = cot::readEvent(cot::writeEvent(event));
        require(again ? again->time == event.time && again->type == event.type
                      : again.error().code == ErrorCode::TooLarge,
                "what was read can be passed on");
    }

    const QByteArray next = cot::writeEvent(cotMarker());
    const qsizetype step = 1 + octets.size() % 23;
    cot::Framer framer;
    for (qsizetype start = 0; start < octets.size(); start += step)
        framer.push(octets.mid(start, step));
    const QList<cot::Piece> pieces = framer.push(next);
    require(!pieces.isEmpty() && pieces.last().event && pieces.last().event->uid == u"marker",
            "a sound event is found after any noise");
    return sound;
}

Seeds cotSeeds() {
    const QByteArray chat = cot::writeEvent({.uid = u"GeoChat.1"_qs,
                                             .type = u"b-t-f"_qs,
                                             .remarks = u"<Hold> there"_qs,
                                             .chat = {u"VIPER"_qs,
                                                      u"viper"_qs,
                                                      u"Cyan"_qs,
                                                      u"Cyan"_qs,
                                                      u"TeamGroups"_qs,
                                                      u"1"_qs,
                                                      {u"a"_qs, u"b"_qs}}});
    const QByteArray emergency =
        "<event uid='e' type='b-a-o-tbl' time='2026-12-20T14:30:00.123456+01:00'><detail>"
        "<emergency type='911' cancel='true'><![CDATA[A]]></emergency><_medevac_ urgent='1'/>"
        "</detail></event>";
    Seeds seeds;
    QByteArray stream;
    for (const QByteArray& event : {cot::writeEvent(cotMarker()), chat, emergency})
        seeds.push_back(toOctets(asOctets(stream += event)));
    return seeds;
}

} // namespace

WILCO_FUZZ_TARGET(cot, runCot, cotSeeds)

} // namespace wilco::fuzz
