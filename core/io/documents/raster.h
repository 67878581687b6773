#pragma once

#include "core/protocols/fax/page.h"

#include <QImage>

/// Work on every pel of an image. "Gray" means QImage::Format_Grayscale8.
namespace wilco::documents {

/// Lays anything transparent on white, and brings 16 bits down to 8.
QImage toGray(const QImage& image);
/// The same, but an image that has colour keeps it, as QImage::Format_RGB32. `ground` is the level that shows
/// through.
QImage flattened(QImage image, int ground = 255);
/// Gray stays gray, and colour stays colour.
QImage scaledTo(const QImage& image, QSize size);
QImage scaledGray(const QImage& gray, QSize size);

/// Whether it is gray, and has no level but black and white.
bool isBilevel(const QImage& image);
/// Moves the middle tones towards black, or for `steps` below 0 towards white.
QImage darkened(const QImage& gray, int steps);

/// Shrinking can share a thin horizontal line between two rows, each too pale to survive a threshold.
/// This gives the darker row the ink of both.
QImage withRulesGathered(const QImage& gray);

/// A pel for a pel: one bit deep for black and white, else gray. Its resolution is the page's.
QImage toRaster(const fax::Page& page);
/// Copies `rows` into a gray image of their width, from row `top` down.
void paintRows(const fax::Page& rows, QImage& gray, int top);

enum class Screening {
    Levels,    ///< The nearest shade.
    Strokes,   ///< For what was black and white before scaling: keeps thin lines.
    Ink,       ///< For what inkOf() gave.
    Diffusion, ///< Floyd and Steinberg's, for photographs.
};

/// Fills `page`, which is as tall as `gray`, placing the image `left` pels from its edge.
void screen(const QImage& gray, Screening screening, int left, fax::Page& page);

void invertOctets(std::span<std::uint8_t> octets);

/// Whether nothing at all is on it.
bool isBlank(const fax::Page& page);
/// From 0 for a white page to 1 for a black one.
double darkness(const fax::Page& page);

} // namespace wilco::documents
