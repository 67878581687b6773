#pragma once

#include "core/station/context/context.h"

/// Stored things as files.
namespace wilco::exchange {

enum class ExportForm {
    Natural, ///< A file's or record text's exact octets; a fax as TIFF or PDF; other messages as text or PDF.
    Body,    ///< The user data, expanded, whatever it is; a fax's pages with no caption.
    Pdu,     ///< The whole 47001 PDU.
};

/// `name` is that of the file to be written: where there is a choice, its ending makes it.
Result<QByteArray> exportMessage(station::Context& context, store::MessageId id, const QString& name,
                                 ExportForm form = ExportForm::Natural);

/// What the operator must hear when it is exported, since a file of exact octets cannot say it. May be empty.
QString exportWarning(const store::Message& message);

/// The same for that form. A PDU is as classified as the highest of its messages.
Result<QString> exportWarning(station::Context& context, store::MessageId id, ExportForm form);

/// A harmless file name for ExportForm::Natural.
QString suggestedName(const store::Message& message);

} // namespace wilco::exchange
