#include "core/io/documents/sample.h"

#include "core/io/documents/canvas.h"
#include "core/io/documents/document_text.h"
#include "core/io/documents/parts.h"
#include "core/io/documents/prepare.h"

#include <QPainterPath>
#include <QtMath>

namespace wilco::documents {
namespace {

// Tenths of a millimetre.
constexpr QRect sketchArea(120, 300, 1160, 900);
constexpr int legendLeft = 1340;
constexpr int legendRight = 1980;
constexpr int sampleLength = 1320;
constexpr std::array<QPoint, 4> checkpoints{{{250, 1090}, {560, 900}, {790, 700}, {1130, 420}}};

void drawHill(QPainter& painter, QPointF top, int contours, bool shaded) {
    for (int ring = contours; ring > 0; --ring) {
        QPolygonF contour;
        for (int degrees = 0; degrees < 360; degrees += 6) {
            const double angle = qDegreesToRadians(degrees);
            const double radius =
                44.0 * ring * (1 + 0.13 * qSin(3 * angle + ring * 0.3) + 0.08 * qCos(2 * angle + top.x()));
            contour << top + QPointF(1.3 * radius * qCos(angle), 0.9 * radius * qSin(angle));
        }
        const int tone = 238 - 26 * (contours - ring);
        painter.setBrush(shaded ? QBrush(QColor(tone, tone, tone)) : QBrush());
        painter.drawPolygon(contour);
    }
}

void drawSketch(Canvas& canvas, bool shaded) {
    QPainter& painter = canvas.painter();
    painter.save();
    painter.setClipRect(sketchArea);
    painter.setPen(QPen(Qt::black, 3));
    drawHill(painter, {380, 520}, 4, shaded);
    drawHill(painter, {1120, 1020}, 3, shaded);

    QPainterPath river({640, 280});
    river.cubicTo({760, 480}, {640, 600}, {790, 700});
    river.cubicTo({940, 820}, {720, 1000}, {840, 1220});
    painter.strokePath(river, QPen(Qt::black, 34));
    painter.strokePath(river, QPen(shaded ? Qt::lightGray : Qt::white, 25));

    painter.setPen(QPen(Qt::black, 11, Qt::DashLine, Qt::FlatCap));
    painter.drawPolyline(checkpoints.data(), checkpoints.size());
    painter.setPen(QPen(Qt::black, 6));
    painter.setBrush(Qt::white);
    canvas.setFont(46, true);
    for (int number = 0; const QPoint place : checkpoints) {
        painter.drawEllipse(place, 42, 42);
        canvas.write(QRect(place - QPoint(42, 42), QSize(84, 84)), QString::number(++number),
                     Qt::AlignCenter);
    }
    painter.setBrush(Qt::black);
    painter.drawPolygon(QPolygon({{1215, 600}, {1235, 690}, {1215, 672}, {1195, 690}}));
    canvas.write({1175, 695, 80, 60}, DocumentText::tr("N", "north"), Qt::AlignCenter);
    painter.restore();
    painter.setPen(QPen(Qt::black, 6));
    painter.drawRect(sketchArea);
}

void drawLegend(Canvas& canvas) {
    const QList<std::pair<QString, QString>> stops{{DocumentText::tr("1  Start point"), u"0600Z"_qs},
                                                   {DocumentText::tr("2  Crossroads"), u"0635Z"_qs},
                                                   {DocumentText::tr("3  Bridge"), u"0710Z"_qs},
                                                   {DocumentText::tr("4  Release point"), u"0800Z"_qs}};
    QRect row(legendLeft, sketchArea.top(), legendRight - legendLeft, 60);
    canvas.setFont(42, true);
    canvas.write(row, DocumentText::tr("CHECKPOINTS"));
    canvas.setFont(42);
    for (const auto& [name, time] : stops) {
        row.translate(0, 85);
        canvas.rule(row.top() - 18, legendLeft, legendRight, 3);
        canvas.write(row, name);
        canvas.write(row, time, Qt::AlignRight | Qt::AlignTop);
    }
    canvas.write(
        row.adjusted(0, 140, 0, 500),
        DocumentText::tr("The bridge takes one vehicle at a time. Report each checkpoint as you pass it."));
    canvas.setFont(36, true);
    canvas.write({legendLeft, sketchArea.bottom() - 100, row.width(), 100},
                 DocumentText::tr("EXERCISE. Sample page."), Qt::AlignLeft | Qt::AlignBottom);
}

} // namespace

Part samplePart(const fax::Mode& mode, const QString& from, const QString& to) {
    Canvas canvas({Canvas::a4Width, sampleLength}, std::max(mode.dpi().x, mode.dpi().y));
    const QRect heading(sketchArea.left(), 90, legendRight - sketchArea.left(), 130);
    canvas.setFont(96, true);
    canvas.write(heading, DocumentText::tr("ROUTE SKETCH"), Qt::AlignLeft | Qt::AlignVCenter);
    canvas.setFont(42);
    canvas.write(heading, DocumentText::tr("From %1\nTo %2").arg(from.left(30), to.left(30)),
                 Qt::AlignRight | Qt::AlignVCenter);
    canvas.rule(240, heading.left(), legendRight, 10);
    drawSketch(canvas, mode.gray());
    drawLegend(canvas);
    return toPart(preparePage(canvas.finish(sampleLength), {}, {.mode = mode}).value().page);
}

} // namespace wilco::documents
