#pragma once

#include "core/station/desk.h"

/// Stored things as files.
namespace wilco::exchange {

enum class ExportForm {
    Natural, ///< A file's or record text's exact octets; a fax as TIFF or PDF; other messages as text or PDF.
    Body,    ///< The user data, expanded, whatever it is.
    Pdu,     ///< The whole 47001 PDU.
};

/// `name` is that of the file to be written: where there is a choice, its ending makes it.
Result<QByteArray> exportMessage(station::Desk& desk, store::MessageId id, const QString& name,
                                 ExportForm form = ExportForm::Natural);

/// A harmless file name for ExportForm::Natural.
QString suggestedName(const store::Message& message);

/// PDF if `name` ends in .pdf, else CSV.
QByteArray exportLog(station::Desk& desk, const store::LogQuery& query, const QString& name);

} // namespace wilco::exchange
