#pragma once

#include "core/links/link_type.h"
#include "core/protocols/fax/page.h"

namespace wilco::links {

/// MIL-STD-188-161D over a TCP or serial stream. A job's details hold its mode (documents::toJson), and
/// "alert" to call the far operator.
LinkType faxLinkType();

/// What Link::live() carries while a page arrives.
struct ArrivingRows {
    /// Counts from 1 within the transmission.
    int page = 1;
    /// 0 starts a new page.
    int firstRow = 0;
    fax::Page rows;
    /// The page is over, and on its way to the store.
    bool ended = false;
    /// The far terminal's ID, if it gave one.
    QString sender;
};

} // namespace wilco::links

Q_DECLARE_METATYPE(wilco::links::ArrivingRows)
