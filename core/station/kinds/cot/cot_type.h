#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

inline const store::Kind chatKind{u"chat"_qs};
inline const store::Kind cotKind{u"cot"_qs};

/// The folder of the messages that follow positions and markers. It is made when the first one comes.
inline const QString tracksFolder = u"TAK tracks"_qs;
inline constexpr qint64 maxTracksOfLink = 2000;
inline constexpr qsizetype maxTrackPoints = 32;

/// TAK's GeoChat. Every event that a link hands over comes to this type first.
MessageType chatType();
/// A position, a marker or an emergency: one message for each uid, which follows its events.
MessageType cotType();

} // namespace wilco::station
