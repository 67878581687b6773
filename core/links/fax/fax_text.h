#pragma once

#include "core/links/link_type.h"
#include "core/protocols/fax/send_queue.h"

#include <QCoreApplication>

namespace wilco::links {

namespace metric {
inline constexpr QLatin1String pagesOut("pages_out");
inline constexpr QLatin1String pagesIn("pages_in");
inline constexpr QLatin1String linesIn("lines_in");
inline constexpr QLatin1String linesRepaired("lines_repaired");
inline constexpr QLatin1String linesConcealed("lines_concealed");
inline constexpr QLatin1String bitsCorrected("bits_corrected");
} // namespace metric

/// The fax link's settings, figures and sentences.
class FaxText {
    Q_DECLARE_TR_FUNCTIONS(wilco::links::Fax)
public:
    static QList<Option> options();
    static Result<fax::Settings> settings(const QJsonObject& options, const QString& station);
    static QList<Metric> metrics();

    /// `page` counts from 1.
    static QString fault(fax::SendFault fault, std::size_t page, const QString& reason = {});
    static QString requeued(const fax::Requeued& requeued);
    /// Why it failed, or else what is in doubt about it; may be empty.
    static QString detail(const fax::Concluded& concluded);
    static QString stalledEachTime();
    /// Empty for a page that came whole.
    static QString problem(const fax::ReceivedPage& received, int page);
};

} // namespace wilco::links
