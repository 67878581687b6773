#include "widgets/common/marking_banner.h"

#include "widgets/common/controls.h"

#include <QPainter>

namespace wilco::widgets {

MarkingBanner::MarkingBanner() {
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setMarking(m_classification);
}

void MarkingBanner::setMarking(Classification classification, const QString& words) {
    m_classification = classification;
    setAccessibleName(words.isEmpty() ? station::label(classification) : words);
    update();
}

QSize MarkingBanner::sizeHint() const {
    return {0, fontMetrics().height() + 4};
}

void MarkingBanner::paintEvent(QPaintEvent*) {
    static constexpr std::array<QRgb, 4> grounds{0x007a33, 0x0033a0, 0xc8102e, 0xff8c00};
    const QColor ground = grounds[static_cast<std::size_t>(m_classification)];
    const bool night = currentTheme() == Theme::Night;
    QPainter painter(this);
    painter.fillRect(rect(), night ? ground.darker(400) : ground);
    painter.setPen(night                                           ? inkOf(Tone::Plain)
                   : m_classification == Classification::TopSecret ? QColor(Qt::black)
                                                                   : QColor(Qt::white));
    QFont bold = font();
    bold.setBold(true);
    bold.setLetterSpacing(QFont::AbsoluteSpacing, 1);
    painter.setFont(bold);
    painter.drawText(rect(), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(accessibleName(), Qt::ElideRight, width()));
}

} // namespace wilco::widgets

#include "moc_marking_banner.cpp"
