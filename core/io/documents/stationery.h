#pragma once

#include "core/base/markings.h"
#include "core/io/documents/source.h"
#include "core/protocols/fax/mode.h"

#include <QDateTime>

/// What Wilco itself draws on a fax.
namespace wilco::documents {

inline constexpr qsizetype maxMarkingLength = 120;

struct Cover {
    QString to;
    QString from;
    QString subject;
    QString remarks;
    Precedence precedence = Precedence::Routine;
    /// Now, if it is not valid.
    QDateTime time;

    bool operator==(const Cover&) const = default;
};

/// `pages` counts the cover sheet too.
Result<Picture> drawCover(const Cover& cover, int pages, double dpi);

/// "TOP SECRET", as it is printed on a page.
QString markingOf(Classification classification);

/// The band that goes above and below a page, so that no part of the page is hidden.
fax::Page markingBand(const QString& marking, const fax::Mode& mode);

} // namespace wilco::documents
