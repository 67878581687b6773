#pragma once

#include "core/links/link_type.h"
#include "core/station/kinds/draft.h"
#include "core/station/kinds/reading.h"

#include <deque>

namespace wilco::station {

/// The user data of one message in a 47001 PDU, expanded.
struct ReceivedBody {
    const vmf::Catalogue& catalogue;
    const header::Message& handling;
    /// The kind that claims the body may take these.
    QByteArray octets;
    /// How many forwards lie around it.
    int depth = 0;

    [[nodiscard]] Part asFile() const { return {toQString(handling.fileName.value_or("")), octets}; }
};

/// A received file, taken apart into the parts that are stored.
struct SplitFile {
    /// Empty if it could not be taken apart; it is then kept as a file.
    QList<Part> parts;
    /// About what the parts take when they are unpacked.
    qint64 octets = 0;
};

/// What was found in an arrival that has no 47001 header.
struct ArrivalFindings {
    /// What a search looks at.
    QString text;
    /// The marking that its content states, and the highest that was found inside it.
    std::optional<Classification> stated;
    Classification within = Classification::Unclassified;
};

struct ExportRequest {
    const store::Message& message;
    /// Where there is a choice, its ending makes it.
    QString fileName;
    /// The user data alone, with no caption or conversion.
    bool bodyOnly = false;
};

struct Exported {
    QByteArray octets;
    /// In place of octets: the message as it is read, as text or PDF.
    bool typeset = false;
};

/// All that is special to one kind of message. Code outside a kind's folder asks this, and never compares
/// kinds. Every function but `label` may be null; its comment then says what happens.
struct MessageType {
    enum class Layout {
        Columns, ///< In a fixed font.
        Prose,
        Letter, ///< Prose, with its lines as the heading.
    };

    store::Kind kind;
    QString (*label)() = nullptr;
    Layout layout = Layout::Columns;
    /// What it is to a link that carries it without a 47001 header.
    std::optional<links::Content> bareContent;

    // On the way out, in this order.

    /// The subject of a saved draft. Null: the name of its file, else the first line of its text.
    QString (*draftSubject)(const Draft& draft) = nullptr;
    /// Whether a draft of another kind is to go as this one, because its addressees can take nothing else.
    bool (*adopts)(Context& context, const Draft& draft) = nullptr;
    /// Gives the draft as it will be packed, and adds to `changes` what it had to alter. Null: as it is.
    Result<Draft> (*finish)(Context& context, const Draft& draft, QStringList& changes) = nullptr;
    /// Of a finished draft: those who get a copy that names nobody else, and whom no other copy names.
    QStringList (*blindAddressees)(const Draft& finished) = nullptr;
    /// Sets the format and the user data. Null: it never goes in a PDU.
    Result<> (*packBody)(Context& context, const Draft& finished, header::Message& message,
                         QStringList& changes) = nullptr;
    /// The parts that are stored, and sent on a link that carries `bareContent`. Null: it always goes in a
    /// PDU.
    Result<QList<Part>> (*packParts)(const Draft& finished, QStringList& changes) = nullptr;
    /// Adds what the operator should know before sending, and corrects the figures.
    void (*explain)(Context& context, const Draft& draft, Estimate& estimate) = nullptr;

    // On the way in. What is sent is read by the same functions.

    /// Empty unless the body is of this kind. One that no kind claims is a file.
    std::optional<Reading> (*readBody)(ReceivedBody& body) = nullptr;
    /// Whether a small message with this header could take long to read.
    bool (*isCostly)(const header::Message& handling) = nullptr;
    /// For a kind that is stored in parts even when it came in a PDU.
    SplitFile (*split)(const Part& file) = nullptr;
    /// Sets the subject and the details of a message that has so many parts.
    void (*describeParts)(store::Message& message, qsizetype count) = nullptr;
    /// Reads the first part of a message without a header. Null: readAsItIs().
    Reading (*readPart)(const Part& part) = nullptr;
    /// Gives true if it has dealt with an arrival without a header, which then makes no message in the inbox.
    /// A kind that has this also notes who was heard.
    bool (*absorb)(Context& context, const links::LinkSettings& link,
                   const links::Arrival& arrival) = nullptr;
    /// Brings an arrival without a header into its message. Null: takeOnePart().
    ArrivalFindings (*takeArrival)(Context& context, store::Message& message,
                                   const links::Arrival& arrival) = nullptr;
    /// After the last arrival of such a message. Gives the earlier messages that it has taken the place of.
    QList<store::MessageId> (*arrivedWhole)(Context& context, const store::Message& message) = nullptr;
    /// After a message in a PDU was added to the store, in either direction.
    void (*filed)(Context& context, store::Message& message, const Reading& reading) = nullptr;
    /// In every round of the engine.
    void (*runTimers)(Context& context) = nullptr;
    /// Once a second, for a little of some long work on the stored messages. Gives whether more remains.
    bool (*catchUp)(Context& context) = nullptr;

    // In the mailbox.

    /// Adds to the reading of a stored message or draft what only the store knows.
    void (*completeReading)(Context& context, const store::Message& message, Reading& reading) = nullptr;
    /// What stands in place of From and To.
    QList<Line> (*addressLines)(const store::Message& message, const Reading& reading) = nullptr;
    /// Fills in the content of `composed`, the draft that a message of ours was sent from. Null: its parts or
    /// its file.
    Result<Draft> (*draftAgain)(Context& context, const store::Message& message, Draft composed) = nullptr;
    /// Changes `usual`: a text to its originator, which refers to it where the header can.
    Result<Draft> (*replyDraft)(Context& context, const store::Message& message, Draft usual) = nullptr;
    /// The details of a draft that passes its stored parts on.
    QJsonObject (*forwardedDetails)(const store::Message& message, const QList<Part>& parts) = nullptr;
    /// Gives `draft` the content of a message that came in a PDU. Null: its format and its file.
    Result<Draft> (*draftAnew)(Context& context, const store::Message& message,
                               const header::Message& handling, const Reading& reading,
                               Draft draft) = nullptr;
    /// Null: the exact octets of its file, under its own name.
    Result<Exported> (*exportAs)(Context& context, const ExportRequest& request) = nullptr;
    /// Of the name that is suggested for an export, if it has none of its own.
    QString fileEnding = u"bin"_qs;
    /// It has no acknowledgments, so that an answer such as WILCO goes as the text of a reply.
    bool answersInWords = false;

    /// Whether it can be written, replied to and forwarded.
    [[nodiscard]] bool canBeSent() const { return packBody || packParts; }
};

/// In the order in which they are offered. message_types.cpp lists the built-in ones.
const std::deque<MessageType>& messageTypes();

/// Call it before any station is opened.
void addMessageType(MessageType type);

/// A kind that this program does not know is treated as unreadable.
const MessageType& typeOf(const store::Kind& kind);

/// The kind that an arrival without a 47001 header is filed as.
const MessageType& typeOf(links::Content content);

QString label(const store::Kind& kind);

} // namespace wilco::station
