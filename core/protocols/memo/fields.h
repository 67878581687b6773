#pragma once

#include "core/protocols/memo/element.h"

/// The fields of Appendix A.
namespace wilco::memo {

enum class FieldId {
    From = 0x01,
    PostedDate = 0x02,
    ReplyTo = 0x03,
    Text = 0x04,
    To = 0x05,
    Cc = 0x06,
    Subject = 0x07,
    Attachments = 0x08,
    Author = 0x0C,
    Bcc = 0x0D,
    CirculateNext = 0x0E,
    CirculateTo = 0x0F,
    Comments = 0x10,
    Date = 0x11,
    EndDate = 0x12,
    InReplyTo = 0x13,
    Keywords = 0x14,
    MessageClass = 0x15,
    MessageId = 0x16,
    SerialNumber = 0x17,
    Precedence = 0x18,
    ReceivedDate = 0x19,
    ReceivedFrom = 0x1A,
    References = 0x20,
    Sender = 0x22,
    StartDate = 0x23,
    WarningDate = 0x24,
    ReissueType = 0x25,
    Obsoletes = 0x26,
};

/// In the order in which a memo is shown.
constexpr auto namesOf(FieldId) {
    using enum FieldId;
    return std::to_array<EnumName<FieldId>>({{From, "From"},
                                             {Author, "Author"},
                                             {Sender, "Sender"},
                                             {ReplyTo, "Reply-To"},
                                             {To, "To"},
                                             {Cc, "Cc"},
                                             {Bcc, "Bcc"},
                                             {CirculateTo, "Circulate-To"},
                                             {CirculateNext, "Circulate-Next"},
                                             {Subject, "Subject"},
                                             {ReissueType, "Reissue-Type"},
                                             {SerialNumber, "Originator-Serial-Number"},
                                             {FieldId::Precedence, "Precedence"},
                                             {MessageClass, "Message-Class"},
                                             {Keywords, "Keywords"},
                                             {Date, "Date"},
                                             {PostedDate, "Posted-Date"},
                                             {StartDate, "Start-Date"},
                                             {WarningDate, "Warning-Date"},
                                             {EndDate, "End-Date"},
                                             {ReceivedDate, "Received-Date"},
                                             {ReceivedFrom, "Received-From"},
                                             {MessageId, "Message-ID"},
                                             {InReplyTo, "In-Reply-To"},
                                             {References, "References"},
                                             {Obsoletes, "Obsoletes"},
                                             {Comments, "Comments"},
                                             {Attachments, "Attachments"},
                                             {Text, "Text"}});
}

/// What a field may contain.
enum class Holds { Anything, Identities, Strings, Dates, UniqueIds, UniqueIdsOrStrings };

struct FieldRule {
    Holds holds = Holds::Anything;
    /// It contains exactly one element.
    bool single = false;
    /// It occurs at most once in a message (3.3).
    bool once = false;
};

constexpr FieldRule ruleOf(FieldId id) {
    using enum FieldId;
    switch (id) {
    case From:
    case ReplyTo:
    case To:
    case Cc:
    case Bcc:
    case Author:
    case CirculateNext:
    case CirculateTo: return {Holds::Identities};
    case Sender: return {Holds::Identities, true, true};
    case PostedDate: return {Holds::Dates, true, true};
    case Date:
    case EndDate:
    case ReceivedDate:
    case StartDate: return {Holds::Dates, true};
    case WarningDate: return {Holds::Dates};
    case Subject:
    case Keywords:
    case SerialNumber: return {Holds::Strings};
    case MessageClass:
    case FieldId::Precedence: return {Holds::Strings, true};
    case MessageId: return {Holds::UniqueIds, true, true};
    case Obsoletes: return {Holds::UniqueIds};
    case InReplyTo:
    case References: return {Holds::UniqueIdsOrStrings};
    case ReissueType: return {Holds::Anything, true};
    default: return {};
    }
}

inline constexpr std::array requiredFields{FieldId::From, FieldId::To, FieldId::PostedDate};

inline std::optional<FieldId> fieldIdOf(const Element& element) {
    return element.type == Type::Field ? element.qualifier.as<FieldId>() : std::nullopt;
}

} // namespace wilco::memo
