#include "widgets/map/map_sheet.h"

#include "core/station/context/labels.h"
#include "core/tools/exchange/paper.h"
#include "widgets/map/map_canvas.h"

namespace wilco::widgets {
namespace {

QImage printedMap(Chart chart, Ground& ground) {
    constexpr int ratio = 2;
    QImage image(chart.view.size * ratio, QImage::Format_RGB32);
    image.setDevicePixelRatio(ratio);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setClipRect(chart.view.earth());
    QStringList credits;
    for (const auto& [id, place] : tilesIn(chart.view)) {
        const Ground::Tile tile = ground.draw(id, Theme::Light, ratio);
        painter.drawImage(place, tile.image);
        credits += tile.credits;
    }
    painter.setClipping(false);
    chart.setLook(Theme::Light, QFont(), ratio);
    chart.paint(painter, credits);
    painter.end();
    return image;
}

} // namespace

void MapSheet::print(exchange::Paper& paper) const {
    Ground ground;
    ground.follow(tileFiles);
    const QImage image = printedMap(chart, ground);
    QStringList lines{Chart::tr("As of %1. Period: %2. Centre: %3.")
                          .arg(station::dtgText(chart.now()), period,
                               toQString(vmf::mgrsText(map::unproject(chart.view.centre))))};
    lines += ground.faults();
    lines << QString();
    for (const map::Symbol& symbol : chart.scene().symbols)
        if (QRectF({}, chart.view.size).contains(chart.view.toScreen(symbol.at)))
            lines << toQString(vmf::mgrsText(map::positionOf(symbol.latest))) + u" · "_qs +
                         SymbolWords::summary(symbol, chart.now());

    const QSizeF body = paper.body().size();
    paper.printSheet(
        map::markingText(chart.scene().marking, chart.scene().releases), 1, 1, [&](QPainter& painter) {
            const QRectF frame(
                {}, QSizeF(image.size()).scaled(body.width(), 0.85 * body.height(), Qt::KeepAspectRatio));
            painter.drawImage(frame, image);
            painter.setPen(Qt::black);
            painter.drawRect(frame);
            constexpr int lineHeight = 15;
            QFont font;
            font.setPixelSize(11);
            painter.setFont(font);
            const auto room = static_cast<qsizetype>((body.height() - frame.bottom()) / lineHeight) - 1;
            if (room > 1 && lines.size() > room)
                lines = lines.first(room - 1) << MapCanvas::tr("and %1 more").arg(lines.size() - room + 1);
            for (double y = frame.bottom() + lineHeight; const QString& line : std::as_const(lines))
                painter.drawText(QPointF(0, y += lineHeight),
                                 QFontMetricsF(font).elidedText(line, Qt::ElideMiddle, body.width()));
        });
}

} // namespace wilco::widgets
