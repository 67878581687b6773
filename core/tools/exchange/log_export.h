#pragma once

#include "core/station/context/context.h"

namespace wilco::exchange {

enum class LogFormat { Csv, Pdf };

/// PDF if `name` ends in .pdf, else CSV.
LogFormat logFormatOf(const QString& name);

/// Writes the entries as it reads them, so call it outside any transaction. A PDF file bears the highest
/// classification of the messages that it mentions, since it quotes their subjects. `abandoned` is asked now
/// and then. Gives what the operator must hear, which is usually nothing.
Result<QString> exportLog(station::Context& context, const store::LogQuery& query, const QString& path,
                          LogFormat format, const std::function<bool()>& abandoned = {});

} // namespace wilco::exchange
