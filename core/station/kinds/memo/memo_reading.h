#pragma once

#include "core/protocols/memo/memo.h"
#include "core/station/kinds/reading.h"

/// Memos and JANAP-128 text as a person reads them.
namespace wilco::station {

/// Keys of a memo's store::Message::details.
namespace key {
inline constexpr QLatin1String memoId("message_id");
inline constexpr QLatin1String attachments("attachments");
inline constexpr QLatin1String startDate("start_date");
inline constexpr QLatin1String endDate("end_date");
/// Who is next on its circulation list, and the message in which we passed it on.
inline constexpr QLatin1String circulateNext("circulate_next");
inline constexpr QLatin1String passedOn("passed_on");
inline constexpr QLatin1String obsoletedBy("obsoleted_by");
/// JANAP-128 text is filed under its own originator; this is the unit that it came from.
inline constexpr QLatin1String via("via");
} // namespace key

/// A binary file that came at `precedence`: as a memo if it is one, and else as a file.
Reading readMemoOrFile(const Part& file, Precedence precedence);

/// With the Received-Date and Received-From of `message`, if that came in. What is stored stays as it came.
memo::Memo asDelivered(memo::Memo memo, const store::Message& message);
/// The same for the `fields` of a memo's reading. Any other is left as it is.
void addDeliveryFields(Reading& reading, const store::Message& message);

/// Empty unless the text is JANAP-128.
std::optional<memo::Memo> recordIn(const QByteArray& text);
/// Both leave other record text as it is. The second gives the classification that the heading states.
void readRecordHeading(Reading& reading, const QByteArray& text);
std::optional<Classification> fileUnderRecordHeading(store::Message& message, const QByteArray& text);

QString label(memo::FieldId id);

/// What stands in place of From and To above a memo, which has its own.
QList<Line> memoEnvelope(const store::Message& message, const Reading& reading);

} // namespace wilco::station
