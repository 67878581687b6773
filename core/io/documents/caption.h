#pragma once

#include "core/protocols/fax/page.h"

#include <QString>

class QPainter;
class QRectF;

namespace wilco::documents {

/// What a fax's sheets bear above and below the image, since sheets get separated.
struct Caption {
    QString marking;
    /// Who sent it, and when.
    QString origin;
    /// Why it is damaged or incomplete, if it is.
    QString problem;
};

inline constexpr double captionBandMm = 10;

/// Draws the band above and the band below `image`, each `bandHeight` high. `page` counts from 0.
void drawCaption(QPainter& painter, const QRectF& image, double bandHeight, const Caption& caption, int page,
                 int pages);

/// The page's own rows, untouched, between the two bands.
fax::Page withCaption(const fax::Page& page, const Caption& caption, int number, int pages);

} // namespace wilco::documents
