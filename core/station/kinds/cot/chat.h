#pragma once

#include "core/station/kinds/cot/cot_common.h"
#include "core/station/kinds/draft.h"

/// GeoChat: who a chat is with, and its event.
namespace wilco::station {

inline constexpr qsizetype maxChatLength = 8000;

/// These fit the functions of MessageType.
bool isTextForChat(Context& context, const Draft& draft);
Result<Draft> finishChat(Context& context, const Draft& draft, QStringList& changes);
void explainChat(Context& context, const Draft& draft, Estimate& estimate);
Reading readChat(const Part& part);
Result<Draft> chatAgain(Context& context, const store::Message& message, Draft composed);
/// Also to a position or an emergency.
Result<Draft> chatReply(Context& context, const store::Message& message, Draft usual);

/// Whether it has come before, or is one of ours.
bool isKnownChat(Context& context, const cot::Event& event);
/// Of a message that was just filed, in either direction.
void rememberChat(Context& context, const store::Message& message);

/// Who sent an event, and then the room that it was said in, if any.
QStringList partiesOf(Context& context, const cot::Event& event);
/// Of a chat or an emergency. A request for evacuation may be a mere marker, which takes no chat.
bool namesItsSender(const cot::Event& event);

} // namespace wilco::station
