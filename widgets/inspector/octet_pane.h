#pragma once

#include "core/tools/inspect/dissect.h"

#include <QAbstractScrollArea>

namespace wilco::inspector {

/// A layer's octets as hexadecimal digits beside their text, or as bits. The chosen field is highlighted and
/// faulty ones are underlined. Bit positions are those of the layer's trace.
class OctetPane : public QAbstractScrollArea {
    Q_OBJECT
public:
    enum class Style { Hex, Bits };

    explicit OctetPane(Style style);

    void setLayer(const inspect::Layer& layer);
    void highlight(std::size_t first, std::size_t count);

    /// Where in the viewport a bit is drawn; in the hexadecimal style, its octet.
    [[nodiscard]] QRect rectOf(std::size_t bit) const;
    [[nodiscard]] std::pair<std::size_t, std::size_t> highlighted() const {
        return {m_first, m_end - m_first};
    }

Q_SIGNALS:
    /// By the pointer or the arrow keys.
    void bitChosen(std::size_t bit);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void arrange();
    void paintOctet(QPainter& painter, std::size_t octet) const;
    void paintCell(QPainter& painter, const QRect& cell, const QString& text, std::size_t first,
                   std::size_t end) const;
    [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(m_octets.size()); }
    [[nodiscard]] std::size_t topOctet() const;
    [[nodiscard]] int columnsPerOctet() const { return m_style == Style::Hex ? 3 : 9; }
    /// How far from the left of its octet a bit stands, which is most significant first.
    [[nodiscard]] std::size_t placeOf(std::size_t bit) const;
    [[nodiscard]] QRect cellAt(std::size_t octet, int column, int width) const;
    [[nodiscard]] QRect characterRect(std::size_t octet) const;

    Style m_style;
    QByteArray m_octets;
    std::size_t m_bigEndianOctets = 0;
    std::vector<std::pair<std::size_t, std::size_t>> m_faults;
    std::size_t m_first = 0;
    std::size_t m_end = 0;
    QFont m_font;
    QSize m_cell{1, 1};
    int m_offsetDigits = 4;
    int m_perRow = 1;
};

} // namespace wilco::inspector
