#include "core/station/kinds/file/file_type.h"

#include "core/station/kinds/draft_files.h"

namespace wilco::station {

MessageType fileType() {
    return {.kind = fileKind,
            .label = [] { return StationText::tr("File"); },
            .bareContent = links::Content::File,
            .packBody = packOnlyPart};
}

} // namespace wilco::station
