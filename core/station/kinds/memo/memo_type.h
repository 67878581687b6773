#pragma once

#include "core/station/kinds/message_type.h"

namespace wilco::station {

inline const store::Kind memoKind{u"memo"_qs};

/// Of a stored memo. The details of a draft are its MemoExtras.
struct MemoDetails {
    QString messageId;
    qsizetype attachments = 0;
    /// As they are written in the memo.
    QString startDate;
    QString endDate;
    /// Who is next on its circulation list, and the message in which we passed it on.
    QString circulateNext;
    std::optional<store::MessageId> passedOn;
    std::optional<store::MessageId> obsoletedBy;

    [[nodiscard]] static MemoDetails of(const QJsonObject& json);
    /// Sets the keys of what is not empty.
    void storeIn(QJsonObject& json) const;
};

/// A memo of RFC 841, which travels as a binary file.
MessageType memoType();

} // namespace wilco::station
