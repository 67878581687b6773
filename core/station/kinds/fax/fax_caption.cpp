#include "core/station/kinds/fax/fax_caption.h"

#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/context/station_text.h"

namespace wilco::station {

documents::Caption captionOf(const store::Message& fax) {
    const QString problem = fax.details[key::problem].toString();
    return {label(fax.classification),
            StationText::tr("Fax %1 from %2 to %3, %4")
                .arg(QString::number(static_cast<qint64>(fax.id)), fax.originator, fax.addressees,
                     dtgText(fax.filed)),
            problem.isEmpty() ? QString() : StationText::tr("INCOMPLETE: %1").arg(problem)};
}

std::optional<documents::Caption> captionFor(const store::Message& fax, const QString& fileName) {
    if (!fileName.endsWith(u".pdf", Qt::CaseInsensitive) &&
        fax.classification == Classification::Unclassified)
        return std::nullopt;
    return captionOf(fax);
}

} // namespace wilco::station
