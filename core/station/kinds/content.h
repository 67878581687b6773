#pragma once

#include "core/station/kinds/message_type.h"
#include "core/store/deliveries.h"

namespace wilco::station {

/// Everything that is shown of one stored message, except a fax's pages.
struct Content {
    store::Message message;
    /// What its 47001 header adds.
    QList<Line> header;
    Reading reading;
    /// Its recipients, or our answers to it.
    QList<store::Delivery> deliveries;
    QList<store::LogEntry> history;
};

/// Reads the stored octets afresh, so that a dictionary added later explains an earlier message.
Result<Content> contentOf(Context& context, store::MessageId id);
/// Brings up to date what can change, without reading the octets again.
Result<Content> refreshed(Context& context, Content content);

/// The exact octets of a file, record text, tape or carried body, under a name that is safe as a path.
Result<Part> fileOf(Context& context, store::MessageId id);

/// The octets of fileOf(); it fits MessageType::exportAs.
Result<Exported> exportOctets(Context& context, const ExportRequest& request);

/// The PDU that it came or goes in.
Result<QByteArray> pduOf(Context& context, store::MessageId id);

/// Who, when and how: the lines above a message's content.
QList<Line> envelopeLines(const Content& content);

} // namespace wilco::station
