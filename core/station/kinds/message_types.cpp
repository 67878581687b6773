#include "core/station/kinds/cot/cot_type.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/file/data_type.h"
#include "core/station/kinds/file/file_type.h"
#include "core/station/kinds/forward/forward_type.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/kinds/message_type.h"
#include "core/station/kinds/record/record_type.h"
#include "core/station/kinds/tape/tape_type.h"
#include "core/station/kinds/vmf/vmf_type.h"

namespace wilco::station {
namespace {

/// Not a 47001 header. Its octets are kept, and shown as they are.
MessageType unreadableType() {
    return {.kind = unreadableKind, .label = [] { return StationText::tr("Unreadable"); }};
}

std::deque<MessageType>& registeredTypes() {
    static std::deque<MessageType> types{vmfType(),  fileType(), memoType(),      recordType(),
                                         faxType(),  tapeType(), forwardType(),   dataType(),
                                         chatType(), cotType(),  unreadableType()};
    return types;
}

} // namespace

const std::deque<MessageType>& messageTypes() {
    return registeredTypes();
}

void addMessageType(MessageType type) {
    registeredTypes().push_back(std::move(type));
}

const MessageType& typeOf(const store::Kind& kind) {
    const auto found = std::ranges::find(messageTypes(), kind, &MessageType::kind);
    return found != messageTypes().end() ? *found : typeOf(unreadableKind);
}

const MessageType& typeOf(links::Content content) {
    const auto found = std::ranges::find(messageTypes(), content, &MessageType::bareContent);
    return found != messageTypes().end() ? *found : typeOf(fileKind);
}

QString label(const store::Kind& kind) {
    return typeOf(kind).label();
}

store::Kind usualKind() {
    return vmfKind;
}

store::Kind usualBareKind() {
    return recordKind;
}

} // namespace wilco::station
