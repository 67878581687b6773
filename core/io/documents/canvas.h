#pragma once

#include "core/io/documents/source.h"

#include <QPainter>

namespace wilco::documents {

/// A white sheet to draw on, in tenths of a millimetre.
class Canvas {
public:
    static constexpr int a4Width = 2100;
    static constexpr int a4Length = 2970;

    Canvas(QSize size, double dpi);

    [[nodiscard]] QPainter& painter() { return m_painter; }
    void setFont(int size, bool bold = false, bool fixedPitch = false);
    /// Plain text, wrapped at words. Gives the height that it took.
    int write(const QRect& area, const QString& text, Qt::Alignment alignment = Qt::AlignLeft | Qt::AlignTop);
    void rule(int y, int left, int right, int thickness);

    /// The sheet down to `length`: white lines cost airtime too.
    Picture finish(int length);

private:
    double m_dpi;
    QImage m_image;
    QPainter m_painter;
};

} // namespace wilco::documents
