#pragma once

#include "core/station/kinds/reading.h"

/// VMF bodies, between a draft or a reading and core/vmf.
namespace wilco::station {

struct FormBody {
    header::VmfId id;
    std::optional<std::uint8_t> edition;
    Octets octets;
    /// What transliteration changed.
    QString changes;
};

/// With an empty `form`, `text` goes as the free-text form; otherwise `fields` are the form's values as JSON.
Result<FormBody> writeForm(const vmf::Catalogue& catalogue, const QString& form, const QString& fields,
                           const QString& text, UtcTime now);

Reading readForm(const vmf::Catalogue& catalogue, const header::Message& handling, OctetView body);

} // namespace wilco::station
