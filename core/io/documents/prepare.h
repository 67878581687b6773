#pragma once

#include "core/io/documents/ink.h"
#include "core/io/documents/stationery.h"
#include "core/io/files/part.h"

/// From what the user brings to pages that fit a mode.
namespace wilco::documents {

/// What a page shows, which decides how it becomes black and white.
enum class Content { Text, Photo };

constexpr auto namesOf(Content) {
    return std::to_array<EnumName<Content>>({{Content::Text, "text"}, {Content::Photo, "photo"}});
}

/// The user's changes to one page, applied in this order.
struct Edit {
    /// Clockwise. If empty, a landscape page is turned when that saves shrinking it.
    std::optional<int> quarterTurns;
    /// In fractions of the turned page.
    QRectF crop{0, 0, 1, 1};
    bool inverted = false;
    /// Up to maxDarkening; below 0 for a lighter page.
    int darkening = 0;
    /// Send the page even if part of it could not be read. Otherwise it fails with ErrorCode::Refused.
    bool lossAccepted = false;

    bool operator==(const Edit&) const = default;
};

/// What all the pages of one fax share.
struct Style {
    fax::Mode mode;
    Content content = Content::Text;
    /// Printed above and below each page, unless it is empty.
    QString marking;

    bool operator==(const Style&) const = default;
};

struct PreparedPage {
    fax::Page page;
    /// Each assumption that was made, and anything that looks wrong.
    QStringList notes;
    int quarterTurns = 0;
    /// Where the picture lies, in fractions of the page.
    QRectF placed;
    bool mostlyBlack = false;
};

/// A picture with the mode's width and resolution passes pel for pel. Any other keeps its true size where
/// that is known and fits, and is otherwise scaled to the width. Nothing is ever cut off unasked.
Result<PreparedPage> preparePage(Picture picture, const Edit& edit, const Style& style);
Result<PreparedPage> preparePage(const Source& source, int index, const Edit& edit, const Style& style);
Result<PreparedPage> prepareCover(const Cover& cover, int pages, const Style& style);

/// The resolution at which to scan for a style: photographs gain from finer sampling than they are sent at.
int scanningDpi(const Style& style);

struct Options {
    Style style;
    Edit edit;
    /// Such as "1-3,7,9-", counting through all the files; empty for every page.
    QString pages;
    std::optional<Cover> cover;
    Reading reading;
};

struct Prepared {
    QList<Part> parts;
    /// Each names its file, and its page if it is about one.
    QStringList notes;
};

/// Unpacks one page at a time. A page that cannot be read fails the whole, and is named.
Result<Prepared> prepareFiles(const QStringList& paths, const Options& options);

} // namespace wilco::documents
