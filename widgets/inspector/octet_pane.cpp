#include "widgets/inspector/octet_pane.h"

#include "widgets/common/theme.h"

#include <QFontDatabase>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace wilco::inspector {
namespace {
constexpr int paneMargin = 8;
constexpr std::size_t maxUnderlinedFaults = 100;
} // namespace

OctetPane::OctetPane(Style style) : m_style(style) {
    setObjectName(style == Style::Hex ? u"hex"_qs : u"bits"_qs);
    setAccessibleName(style == Style::Hex ? tr("Octets") : tr("Bits"));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::StrongFocus);
    arrange();
}

void OctetPane::setLayer(const inspect::Layer& layer) {
    m_octets = layer.octets;
    m_bigEndianOctets = layer.bigEndianOctets;
    m_faults.clear();
    for (const TraceField& field : layer.trace.fields())
        if (field.severity == Severity::Fault && m_faults.size() < maxUnderlinedFaults)
            m_faults.emplace_back(field.bitOffset, field.bitOffset + field.bitWidth);
    m_first = m_end = 0;
    verticalScrollBar()->setValue(0);
    arrange();
}

void OctetPane::highlight(std::size_t first, std::size_t count) {
    m_first = first;
    m_end = first + count;
    const std::size_t shown = static_cast<std::size_t>(verticalScrollBar()->pageStep()) * m_perRow;
    if (m_end <= topOctet() * 8 || first / 8 >= topOctet() + shown)
        verticalScrollBar()->setValue(static_cast<int>(first / 8 / m_perRow) - 1);
    viewport()->update();
}

void OctetPane::arrange() {
    m_font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    m_font.setStyleHint(QFont::Monospace);
    m_font.setPointSizeF(font().pointSizeF());
    const QFontMetrics metrics(m_font);
    m_cell = {metrics.horizontalAdvance(u'0'), metrics.height() + 3};
    m_offsetDigits = size() > 0xFFFF ? 7 : 4;
    const int columns = (viewport()->width() - 2 * paneMargin) / m_cell.width() - m_offsetDigits - 3;
    const int fitting = std::max(1, columns / (columnsPerOctet() + (m_style == Style::Hex ? 1 : 0)));
    m_perRow = static_cast<int>(std::bit_floor(static_cast<unsigned>(std::min(fitting, 16))));
    const int rows = std::max(1, (viewport()->height() - paneMargin) / m_cell.height());
    verticalScrollBar()->setPageStep(rows);
    verticalScrollBar()->setRange(0,
                                  std::max(0, static_cast<int>((size() + m_perRow - 1) / m_perRow) - rows));
    viewport()->update();
}

std::size_t OctetPane::topOctet() const {
    return static_cast<std::size_t>(verticalScrollBar()->value()) * m_perRow;
}

std::size_t OctetPane::placeOf(std::size_t bit) const {
    return bit / 8 < m_bigEndianOctets ? bit % 8 : 7 - bit % 8;
}

QRect OctetPane::cellAt(std::size_t octet, int column, int width) const {
    const int row = static_cast<int>(octet / m_perRow) - verticalScrollBar()->value();
    return {paneMargin + column * m_cell.width(), paneMargin / 2 + row * m_cell.height(),
            width * m_cell.width(), m_cell.height()};
}

QRect OctetPane::rectOf(std::size_t bit) const {
    const int column = m_offsetDigits + 2 + static_cast<int>(bit / 8 % m_perRow) * columnsPerOctet();
    return m_style == Style::Hex ? cellAt(bit / 8, column, 2)
                                 : cellAt(bit / 8, column + static_cast<int>(placeOf(bit)), 1);
}

QRect OctetPane::characterRect(std::size_t octet) const {
    return cellAt(octet,
                  m_offsetDigits + 3 + m_perRow * columnsPerOctet() + static_cast<int>(octet % m_perRow), 1);
}

void OctetPane::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().base());
    painter.setFont(m_font);
    const std::size_t shown = static_cast<std::size_t>(verticalScrollBar()->pageStep() + 1) * m_perRow;
    for (std::size_t octet = topOctet(); octet < std::min(size(), topOctet() + shown); ++octet) {
        if (octet % m_perRow == 0) {
            painter.setPen(widgets::inkOf(widgets::Tone::Quiet));
            painter.drawText(cellAt(octet, 0, m_offsetDigits + 1), Qt::AlignVCenter,
                             u"%1"_qs.arg(octet, m_offsetDigits, 16, QChar(u'0')).toUpper());
        }
        paintOctet(painter, octet);
    }
    if (hasFocus()) {
        painter.setPen(widgets::inkOf(widgets::Tone::Accent));
        painter.drawRect(viewport()->rect().adjusted(0, 0, -1, -1));
    }
}

void OctetPane::paintOctet(QPainter& painter, std::size_t octet) const {
    const std::uint8_t value = asOctets(m_octets)[octet];
    const std::size_t first = octet * 8;
    if (m_style == Style::Bits) {
        for (std::size_t bit = first; bit < first + 8; ++bit)
            paintCell(painter, rectOf(bit), QString::number(value >> (7 - placeOf(bit)) & 1), bit, bit + 1);
        return;
    }
    paintCell(painter, rectOf(first), toQString(toHex({&value, 1})), first, first + 8);
    paintCell(painter, characterRect(octet), value >= ' ' && value < 0x7F ? QChar(value) : QChar(u'·'), first,
              first + 8);
}

void OctetPane::paintCell(QPainter& painter, const QRect& cell, const QString& text, std::size_t first,
                          std::size_t end) const {
    const bool chosen = first < m_end && m_first < end && m_first != m_end;
    if (chosen)
        painter.fillRect(cell.adjusted(0, 1, 0, -1), widgets::inkOf(widgets::Tone::Accent));
    if (std::ranges::any_of(m_faults,
                            [=](const auto& fault) { return first < fault.second && fault.first < end; }))
        painter.fillRect(cell.left(), cell.bottom() - 1, cell.width(), 2, widgets::inkOf(widgets::Tone::Bad));
    painter.setPen(palette().color(chosen ? QPalette::Base : QPalette::Text));
    painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip, text);
}

void OctetPane::resizeEvent(QResizeEvent*) {
    arrange();
}

void OctetPane::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        arrange();
    QAbstractScrollArea::changeEvent(event);
}

void OctetPane::mousePressEvent(QMouseEvent* event) {
    const int row = std::max(0, event->pos().y() - paneMargin / 2) / m_cell.height();
    const std::size_t first = topOctet() + static_cast<std::size_t>(row) * m_perRow;
    for (std::size_t bit = first * 8; bit < std::min(size(), first + m_perRow) * 8; ++bit) {
        if (rectOf(bit).contains(event->pos()) ||
            (m_style == Style::Hex && characterRect(bit / 8).contains(event->pos()))) {
            Q_EMIT bitChosen(bit);
            return;
        }
    }
}

void OctetPane::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Right && m_end < size() * 8)
        Q_EMIT bitChosen(m_end);
    else if (event->key() == Qt::Key_Left && m_first > 0)
        Q_EMIT bitChosen(m_first - 1);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace wilco::inspector

#include "moc_octet_pane.cpp"
