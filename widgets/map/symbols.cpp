#include "widgets/map/symbols.h"

#include "core/station/context/labels.h"

#include <QPainter>
#include <QPainterPath>

#include <bit>

namespace wilco::widgets {
namespace {

using store::Affiliation;

/// The frames of MIL-STD-2525: a quatrefoil, a rectangle, a square and a diamond.
QPainterPath frameOf(Affiliation side, double radius) {
    QPainterPath frame;
    switch (side) {
    case Affiliation::Friendly: frame.addRect(-1.05, -0.68, 2.1, 1.36); break;
    case Affiliation::Neutral: frame.addRect(-0.76, -0.76, 1.52, 1.52); break;
    case Affiliation::Hostile:
        frame.addPolygon(QList<QPointF>{{0, -1.05}, {1.05, 0}, {0, 1.05}, {-1.05, 0}});
        break;
    case Affiliation::Unknown:
        frame.moveTo(0.5, 0.5);
        for (int angle = -90; const QPointF leaf : {QPointF(0, -0.5), {-0.5, -1}, {-1, -0.5}, {-0.5, 0}}) {
            frame.arcTo({leaf, QSizeF(1, 1)}, angle, 180);
            angle += 90;
        }
        break;
    }
    frame.closeSubpath();
    return QTransform::fromScale(radius, radius).map(frame);
}

void drawLetters(QPainter& painter, QPointF middle, double height, const QString& text) {
    QFont font = painter.font();
    font.setBold(true);
    font.setPixelSize(qRound(height));
    painter.setFont(font);
    painter.drawText(QRectF(middle, middle), Qt::AlignCenter | Qt::TextDontClip, text);
}

} // namespace

void SymbolLook::add(const map::Symbol& symbol, UtcTime now) {
    sides |= 1U << static_cast<unsigned>(symbol.latest.affiliation);
    unit = ++count == 1 && symbol.latest.role == store::PlotRole::Unit;
    emergency = emergency || symbol.latest.role == store::PlotRole::Emergency;
    stale = stale && symbol.staleAt() <= now;
    exercises += symbol.latest.exercise ? 1 : 0;
}

void SymbolLook::draw(QPainter& painter, double radius, const MapInks& inks) const {
    const auto worst = static_cast<Affiliation>(std::bit_width(sides) - 1);
    const auto pen = [&](Affiliation side, double width) {
        return QPen(inks.line(side), width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin);
    };
    painter.setRenderHint(QPainter::Antialiasing);
    if (emergency) { // A burst behind the frame, which no side has.
        constexpr int corners = 24;
        QPolygonF burst;
        for (int corner = 0; corner < corners; ++corner)
            burst.append(
                QLineF::fromPolar((corner % 2 == 0 ? 1.95 : 1.35) * radius, 360.0 * corner / corners).p2());
        painter.setPen(QColor(inks.paper));
        painter.setBrush(inks.line(Affiliation::Hostile));
        painter.drawPolygon(burst);
    }
    if (count == 1) {
        // A unit is filled. Another report is hollow, with a dot at its place.
        const QPainterPath frame = frameOf(worst, radius);
        painter.strokePath(frame, QPen(QColor(inks.paper), radius / 2.4));
        painter.setPen(pen(worst, radius / (unit ? 7 : 5)));
        painter.setBrush(unit ? inks.fill(worst) : QColor(inks.paper));
        painter.drawPath(frame);
        painter.setBrush(inks.line(worst));
        if (!unit)
            painter.drawEllipse(QPointF(), radius / 8, radius / 8);
    } else {
        // A circle is nobody's frame. Each side in it has a small frame of its own on the rim.
        const bool alike = std::has_single_bit(sides) || worst == Affiliation::Hostile;
        painter.setPen(QPen(alike ? inks.line(worst) : QColor(inks.text), radius / 6));
        painter.setBrush(QColor(inks.paper));
        painter.drawEllipse(QPointF(), 1.15 * radius, 1.15 * radius);
        painter.setPen(QColor(inks.text));
        drawLetters(painter, {},
                    radius * (count < 100    ? 1.05
                              : count < 1000 ? 0.85
                                             : 0.65),
                    QString::number(count));
        static constexpr std::array<QPointF, 4> places{{{1.2, 0.85}, {-1.2, 0.85}, {0, 1.4}, {-1.05, -1.05}}};
        for (unsigned index = 0; index < places.size(); ++index)
            if (const auto side = static_cast<Affiliation>(index); sides >> index & 1U) {
                painter.setPen(pen(side, 1));
                painter.setBrush(inks.fill(side));
                painter.drawPath(frameOf(side, radius * (side == Affiliation::Hostile ? 0.65 : 0.48))
                                     .translated(places[index] * radius));
            }
    }
    if (exercises > 0) { // Where MIL-STD-2525 puts its X. A bare one would pass real reports off as exercise.
        const QString text = exercises == count ? u"X"_qs : u"%1X"_qs.arg(exercises);
        const double letters = static_cast<double>(text.size());
        const QPointF corner((1.6 - 0.25 * letters) * radius, -1.3 * radius);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(inks.text));
        painter.drawEllipse(corner, (0.3 + 0.25 * letters) * radius, 0.55 * radius);
        painter.setPen(QColor(inks.paper));
        drawLetters(painter, corner, 0.8 * radius, text);
    }
}

QImage SymbolLook::image(double radius, const MapInks& inks, qreal ratio) const {
    const int half = qCeil(2 * radius);
    QImage image(QSize(2 * half, 2 * half) * ratio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(ratio);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.translate(half, half);
    draw(painter, radius, inks);
    if (stale) {
        painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
        painter.fillRect(-half, -half, 2 * half, 2 * half, QColor(0, 0, 0, 125));
    }
    painter.end();
    return image;
}

QString SymbolWords::name(const map::Symbol& symbol) {
    constexpr qsizetype longest = 80;
    const QString given = symbol.latest.name.simplified();
    const QString whole = given.isEmpty() ? symbol.latest.subject.simplified() : given;
    return whole.size() > longest ? whole.left(longest) + u'…' : whole;
}

QString SymbolWords::kind(const map::Symbol& symbol) {
    if (symbol.latest.role == store::PlotRole::Emergency)
        return tr("Emergency");
    const bool unit = symbol.latest.role == store::PlotRole::Unit;
    switch (symbol.latest.affiliation) {
    case Affiliation::Friendly: return unit ? tr("Friendly unit") : tr("Friendly report");
    case Affiliation::Hostile: return unit ? tr("Hostile unit") : tr("Hostile report");
    case Affiliation::Neutral: return unit ? tr("Neutral unit") : tr("Neutral report");
    case Affiliation::Unknown: break;
    }
    return unit ? tr("Unknown unit") : tr("Unknown report");
}

QString SymbolWords::state(const map::Symbol& symbol, UtcTime now) {
    const auto minutes = std::chrono::duration_cast<std::chrono::minutes>(now - symbol.latest.time).count();
    const auto span = std::abs(minutes);
    QString text = span < 120       ? tr("%1 min").arg(span)
                   : span < 48 * 60 ? tr("%1 h").arg(span / 60)
                                    : tr("%1 d").arg(span / (24 * 60));
    if (minutes < 0)
        text = tr("dated %1 ahead").arg(text);
    if (symbol.staleAt() <= now)
        text = tr("%1, stale").arg(text);
    return symbol.latest.exercise ? tr("%1, exercise").arg(text) : text;
}

QString SymbolWords::summary(const map::Symbol& symbol, UtcTime now) {
    return u"%1 · %2 · %3"_qs.arg(name(symbol), kind(symbol), state(symbol, now));
}

QString SymbolWords::description(const map::Symbol& symbol, UtcTime now) {
    const store::StoredPlot& plot = symbol.latest;
    return QStringList{name(symbol), kind(symbol) + u" · "_qs + state(symbol, now),
                       toQString(vmf::mgrsText(map::positionOf(plot))),
                       tr("%1, from %2").arg(station::dtgText(plot.time), plot.originator.simplified()),
                       map::markingText(plot.classification, {plot.release})}
        .join(u'\n');
}

QString SymbolWords::distance(double metres) {
    // With no separator of thousands, which could be taken for a decimal one.
    return metres < 999.5 ? u"%1 m"_qs.arg(qRound(metres)) : u"%1 km"_qs.arg(std::round(metres / 10) / 100);
}

} // namespace wilco::widgets
