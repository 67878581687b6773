#pragma once

#include <QImage>

namespace wilco::documents {

/// The steps of the lighter and darker control, to either side of 0.
inline constexpr int maxDarkening = 3;
/// In the image that inkOf() gives, a level below this is black.
inline constexpr int inkThreshold = 170;

struct Ink {
    /// Gray, so that it can still be scaled. Black on white comes through as it is.
    QImage image;
    /// Some area of colour became an outline or a hatching.
    bool coloursReplaced = false;
    /// Some area looks like a photograph, and was drawn in lines of varying weight.
    bool holdsPhotograph = false;
    /// Text, lines or small marks of different colours all became black.
    bool inksMerged = false;
    /// Areas of different colours all became white.
    bool groundsMerged = false;
    /// Something that can be seen on the original was too faint to become ink.
    bool faintMarksLost = false;
};

/// A page as black ink on white paper: whatever differs from its ground is ink, be it darker, lighter or of
/// another hue. Grounds are outlined, and those that bear nothing are hatched by their colour.
/// `image` is gray or QImage::Format_RGB32, with square pels at about `dpi`, which should be 150 or more.
Ink inkOf(const QImage& image, double dpi, int darkening);

} // namespace wilco::documents
