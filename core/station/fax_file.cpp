#include "core/station/fax_file.h"

namespace wilco::station {

Result<QByteArray> joinFaxPages(const QList<Part>&) {
    return fail(ErrorCode::Unsupported, "A fax needs a fax link.");
}

Result<QList<Part>> splitFaxPages(const QByteArray&) {
    return fail(ErrorCode::Unsupported, "A fax needs a fax link.");
}

} // namespace wilco::station
