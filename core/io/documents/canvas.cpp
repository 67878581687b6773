#include "core/io/documents/canvas.h"

#include <QtMath>

namespace wilco::documents {
namespace {
double pelsPerUnit(double dpi) {
    return dpi / fax::mmPerInch / 10;
}
} // namespace

Canvas::Canvas(QSize size, double dpi)
    : m_dpi(dpi), m_image(size * pelsPerUnit(dpi), QImage::Format_Grayscale8) {
    m_image.fill(Qt::white);
    m_painter.begin(&m_image);
    m_painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    m_painter.scale(pelsPerUnit(dpi), pelsPerUnit(dpi));
}

void Canvas::setFont(int size, bool bold, bool fixedPitch) {
    QFont font(fixedPitch ? u"DejaVu Sans Mono"_qs : u"DejaVu Sans"_qs);
    font.setStyleHint(fixedPitch ? QFont::Monospace : QFont::SansSerif, QFont::NoSubpixelAntialias);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(size);
    font.setBold(bold);
    m_painter.setFont(font);
}

int Canvas::write(const QRect& area, const QString& text, Qt::Alignment alignment) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    m_painter.drawText(area, text, option);
    return qCeil(m_painter.boundingRect(area, text, option).height());
}

void Canvas::rule(int y, int left, int right, int thickness) {
    m_painter.fillRect(left, y, right - left, thickness, Qt::black);
}

Picture Canvas::finish(int length) {
    m_painter.end();
    const int rows = std::min(m_image.height(), qRound(length * pelsPerUnit(m_dpi)));
    return {m_image.copy(0, 0, m_image.width(), rows), fax::Dpi{m_dpi, m_dpi}};
}

} // namespace wilco::documents
