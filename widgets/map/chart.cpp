#include "widgets/map/chart.h"

#include "core/tools/map/grid.h"

#include <QPainter>

namespace wilco::widgets {
namespace {

QColor withAlpha(QColor color, int alpha) {
    color.setAlpha(alpha);
    return color;
}

/// Qt draws a line of one device pixel many times faster than any wider one.
QPen hairline(const QColor& color) {
    return {color, 0};
}

} // namespace

void Chart::setScene(map::Scene scene, UtcTime now) {
    m_scene = std::move(scene);
    m_now = now;
    m_gathered.reset();
}

void Chart::setLook(Theme theme, const QFont& font, qreal ratio) {
    if (m_inks == &MapInks::of(theme) && m_font == font && m_ratio == ratio)
        return;
    m_inks = &MapInks::of(theme);
    m_font = m_smallFont = font;
    m_ratio = ratio;
    const int height = QFontMetrics(font).height();
    m_smallFont.setPixelSize(qRound(0.72 * height));
    m_radius = 0.66 * height;
    m_gathered.reset();
    m_symbolImages.clear();
    m_labelImages.clear();
}

std::vector<Chart::Mark>& Chart::marks() {
    if (std::exchange(m_gathered, view.zoom) != view.zoom) {
        m_marks.clear();
        for (const map::Gathering& gathering : map::gather(m_scene, reach() / view.scale())) {
            Mark& mark = m_marks.emplace_back(Mark{gathering});
            for (const qsizetype member : gathering.members)
                mark.look.add(m_scene.symbols.at(member), m_now);
        }
    }
    return m_marks;
}

QList<const map::Symbol*> Chart::symbolsAt(QPointF pixel) {
    QList<const map::Symbol*> found;
    for (const Mark& mark : marks())
        if (QLineF(view.toScreen(mark.at), pixel).length() <= 1.5 * m_radius)
            for (const qsizetype member : mark.members)
                found.append(&m_scene.symbols.at(member));
    return found;
}

void Chart::paint(QPainter& painter, QStringList credits) {
    painter.setFont(m_smallFont);
    painter.setRenderHint(QPainter::Antialiasing);
    if (showsGrid)
        paintGrid(painter);
    paintTracks(painter);
    paintScaleAndCredits(painter, std::move(credits));
    painter.setRenderHint(QPainter::Antialiasing);
    paintMarks(painter);
}

void Chart::paintGrid(QPainter& painter) const {
    const QFontMetricsF metrics(m_smallFont);
    const map::Grid grid = map::gridOver(view, {metrics.horizontalAdvance(u'Q'), metrics.height()});
    // A second line in the colour of the land shows only over tiles, where the first alone might not.
    painter.setPen(hairline(withAlpha(m_inks->land, 130)));
    painter.translate(1, 1);
    painter.drawLines(grid.lines);
    painter.translate(-1, -1);
    painter.setPen(hairline(withAlpha(m_inks->grid, 95)));
    painter.drawLines(grid.lines);
    painter.setPen(hairline(withAlpha(m_inks->grid, grid.metres > 0 ? 230 : 60)));
    painter.drawLines(grid.zoneEdges);
    painter.setPen(withAlpha(m_inks->grid, grid.metres > 0 ? 255 : 170));
    for (const map::Grid::Label& label : grid.names + grid.numbers) {
        if (grid.metres > 0)
            painter.fillRect(QRect(label.at.toPoint(), metrics.size(0, label.text).toSize()),
                             withAlpha(m_inks->land, 190));
        painter.drawText(label.at + QPointF(0, metrics.ascent()), label.text);
    }
}

void Chart::paintWay(QPainter& painter, const QList<QPointF>& way) const {
    const QRectF earth = view.earth();
    const QPointF origin = view.origin();
    const double scale = view.scale();
    QList<QLineF> lines;
    for (qsizetype from = 0, to = 1; to < way.size(); ++to) {
        const QPointF run = (way[to] - way[from]) * scale;
        if (run.manhattanLength() < 3 && to + 1 < way.size())
            continue;
        const QPointF start = map::nearestTo(view.centre, way[std::exchange(from, to)]) * scale - origin;
        const QLineF line(start, start + run);
        if (const auto part = map::clipped(line, earth))
            lines.append(*part);
        // What leaves the Earth at one edge comes in at the other.
        if (const auto part = map::clipped(line.translated(run.x() > 0 ? -scale : scale, 0), earth))
            lines.append(*part);
    }
    painter.drawLines(lines);
}

void Chart::paintTracks(QPainter& painter) const {
    for (const map::Symbol& symbol : m_scene.symbols)
        if (symbol.way.size() > 1) {
            painter.setPen(hairline(
                withAlpha(m_inks->line(symbol.latest.affiliation), symbol.staleAt() <= m_now ? 110 : 220)));
            paintWay(painter, symbol.way);
        }
    const map::Symbol* symbol = m_scene.find(chosen);
    if (!symbol)
        return;
    const QColor color = m_inks->line(symbol->latest.affiliation);
    painter.setPen(QPen(color, 2));
    paintWay(painter, symbol->way);
    painter.setPen(QPen(color, 6, Qt::SolidLine, Qt::RoundCap));
    const QRectF earth = view.earth();
    for (QPointF last(-100, -100); const QPointF point : symbol->way)
        if (const QPointF pixel = view.toScreen(point);
            earth.contains(pixel) && (pixel - last).manhattanLength() > 12)
            painter.drawPoint(last = pixel);
}

QString Chart::labelOf(const Mark& mark) const {
    constexpr qsizetype namedAtMost = 3;
    QStringList lines;
    for (const qsizetype member : mark.members.mid(0, mark.members.size() > namedAtMost ? 0 : -1)) {
        const map::Symbol& symbol = m_scene.symbols.at(member);
        lines << SymbolWords::name(symbol) + (mark.look.count == 1 ? u"\t\n\t"_qs : u"\t"_qs) +
                     SymbolWords::state(symbol, m_now);
    }
    return lines.join(u'\n');
}

QImage Chart::labelImage(const QString& text) {
    if (const auto known = m_labelImages.constFind(text); known != m_labelImages.cend())
        return *known;
    constexpr qsizetype keptAtMost = 2000;
    if (m_labelImages.size() >= keptAtMost)
        m_labelImages.clear();
    QFont bold = m_smallFont;
    bold.setBold(true);
    const QFontMetrics heavy(bold);
    const QFontMetrics light(m_smallFont);
    struct Line {
        QString name, rest;
        int indent;
    };
    QList<Line> lines;
    int width = 0;
    for (const QString& line : text.split(u'\n')) {
        const QString name = heavy.elidedText(line.section(u'\t', 0, 0), Qt::ElideRight, 11 * heavy.height());
        const QString rest = line.section(u'\t', 1);
        lines.append(
            {name, rest, heavy.horizontalAdvance(name) + (name.isEmpty() || rest.isEmpty() ? 0 : 5)});
        width = std::max(width, lines.last().indent + light.horizontalAdvance(rest));
    }
    const QSize size(width + 6, static_cast<int>(lines.size()) * light.height() + 1);
    QImage image(size * m_ratio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(m_ratio);
    image.fill(withAlpha(m_inks->paper, 190));
    QPainter painter(&image);
    painter.setPen(QColor(m_inks->text));
    for (int y = light.ascent(); const Line& line : std::as_const(lines)) {
        painter.setFont(bold);
        painter.drawText(3, y, line.name);
        painter.setFont(m_smallFont);
        painter.drawText(3 + line.indent, y, line.rest);
        y += light.height();
    }
    painter.end();
    m_labelImages.insert(text, image);
    return image;
}

void Chart::paintMarks(QPainter& painter) {
    const int half = qCeil(2 * m_radius);
    const int clear = qCeil(1.3 * m_radius);
    const QRect window({}, view.size);
    const QRect sight = window.adjusted(-half, -half, half, half);
    const map::Symbol* chosenSymbol = m_scene.find(chosen);
    const qsizetype chosenPlace = chosenSymbol ? chosenSymbol - m_scene.symbols.constData() : -1;

    QList<std::pair<Mark*, QPoint>> shown;
    std::vector<QRect> taken;
    const Mark* ringed = nullptr;
    for (Mark& mark : marks()) {
        const QPoint at = view.toScreen(mark.at).toPoint();
        if (!sight.contains(at))
            continue;
        taken.emplace_back(at.x() - clear, at.y() - clear, 2 * clear, 2 * clear);
        if (chosenSymbol && mark.members.contains(chosenPlace))
            ringed = &mark;
        shown.insert(ringed == &mark ? 0 : shown.size(), {&mark, at});
    }

    // A label stands where it covers nothing. The chosen and the hostile have the first choice.
    const auto isFree = [&](const QRect& place) {
        return window.contains(place) && std::ranges::none_of(taken, [&place](const QRect& other) {
                   return other.left() <= place.right() && place.left() <= other.right() &&
                          other.top() <= place.bottom() && place.top() <= other.bottom();
               });
    };
    for (const auto& [mark, at] : std::as_const(shown)) {
        if (!mark->label)
            mark->label = labelOf(*mark);
        const bool wanted = mark == ringed;
        const QString text = wanted && mark->label->isEmpty() ? labelOf({{{}, {chosenPlace}}}) : *mark->label;
        if (text.isEmpty())
            continue;
        const QImage image = labelImage(text);
        const QSize size = image.deviceIndependentSize().toSize();
        const int gap = wanted || mark->look.count > 1 || mark->look.exercises > 0 || mark->look.emergency
                            ? half
                            : clear + 1;
        const std::array<QRect, 4> places{{{at + QPoint(gap, -size.height() / 2), size},
                                           {at + QPoint(-gap - size.width(), -size.height() / 2), size},
                                           {at + QPoint(-size.width() / 2, gap), size},
                                           {at + QPoint(-size.width() / 2, -gap - size.height()), size}}};
        const auto* place = std::ranges::find_if(places, isFree);
        if (place == places.end() && !wanted)
            continue;
        taken.push_back(place == places.end() ? places.front() : *place);
        painter.setOpacity(mark->look.stale && !wanted ? 0.75 : 1);
        painter.drawImage(taken.back().topLeft(), image);
    }
    painter.setOpacity(1);

    for (const auto& [mark, at] : std::as_const(shown)) {
        if (mark == ringed) {
            painter.setPen(QPen(QColor(m_inks->accent), 2));
            painter.setBrush(withAlpha(m_inks->accent, 45));
            painter.drawEllipse(QPointF(at), 1.75 * m_radius, 1.75 * m_radius);
        }
        QImage& image = m_symbolImages[mark->look];
        if (image.isNull())
            image = mark->look.image(m_radius, *m_inks, m_ratio);
        painter.drawImage(at - QPoint(half, half), image);
    }
}

void Chart::paintScaleAndCredits(QPainter& painter, QStringList credits) const {
    const QFontMetrics metrics(m_smallFont);
    const QColor paper = withAlpha(m_inks->paper, 215);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QColor(m_inks->text));

    constexpr int longestBar = 130;
    const double perPixel = view.metresPerPixel();
    if (const double longest = longestBar * perPixel; longest >= 1) { // A pole has no length.
        double metres = std::pow(10, std::floor(std::log10(longest)));
        metres *= longest >= 5 * metres ? 5 : longest >= 2 * metres ? 2 : 1;
        const QString text = SymbolWords::distance(metres);
        const int length = qRound(metres / perPixel);
        const QRect box(4, view.size.height() - metrics.height() - 12,
                        std::max(length, metrics.horizontalAdvance(text)) + 10, metrics.height() + 8);
        const int left = box.left() + 5;
        const int foot = box.bottom() - 3;
        painter.fillRect(box, paper);
        painter.drawText(box.adjusted(0, 1, 0, 0), Qt::AlignHCenter, text);
        painter.drawPolyline(
            QList<QPoint>{{left, foot - 5}, {left, foot}, {left + length, foot}, {left + length, foot - 5}});
    }

    constexpr int outlineTooCoarse = 9;
    credits.sort();
    credits.removeDuplicates();
    credits.removeAll(QString());
    credits << (view.zoom < outlineTooCoarse ? tr("Made with Natural Earth")
                                             : tr("Rough outline made with Natural Earth"));
    const QString text = credits.join(u" · ");
    const int flags = Qt::AlignRight | Qt::AlignBottom | Qt::TextWordWrap;
    const QRect box =
        metrics.boundingRect(QRect({}, view.size).adjusted(longestBar + 24, 0, -4, -1), flags, text);
    painter.fillRect(box.adjusted(-4, -1, 4, 1), paper);
    painter.drawText(box, flags | Qt::TextDontClip, text);
}

} // namespace wilco::widgets
