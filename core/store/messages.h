#pragma once

#include "core/links/traffic.h"
#include "core/protocols/47001/delivery/tracking.h"
#include "core/store/database.h"

#include <QMap>

namespace wilco::store {

enum class MessageId : qint64 {};
enum class PduId : qint64 {};

/// What a message is, such as "vmf" or "fax". The store only keeps the name; station::MessageType gives it
/// its meaning.
struct Kind {
    QString name;

    bool operator==(const Kind&) const = default;
};

/// What this station's operator still owes the originator.
enum class Awaits { Nothing, Oprack, Reply };

constexpr auto namesOf(Awaits) {
    using enum Awaits;
    return std::to_array<EnumName<Awaits>>({{Nothing, "nothing"}, {Oprack, "oprack"}, {Reply, "reply"}});
}

namespace folder {
inline const QString inbox = u"inbox"_qs;
/// Not a place: whatever awaits the operator, wherever it lies outside the trash.
inline const QString needsAction = u"needs-action"_qs;
inline const QString outbox = u"outbox"_qs;
inline const QString sent = u"sent"_qs;
inline const QString drafts = u"drafts"_qs;
inline const QString templates = u"templates"_qs;
inline const QString archive = u"archive"_qs;
/// What could not be processed, kept for inspection.
inline const QString rejected = u"rejected"_qs;
inline const QString trash = u"trash"_qs;
inline const QStringList builtIn{inbox,     needsAction, outbox,   sent, drafts,
                                 templates, archive,     rejected, trash};
} // namespace folder

/// A row of the mailbox. Its octets and its text are fetched apart.
struct Message {
    MessageId id{};
    links::Direction direction = links::Direction::In;
    Kind kind;
    QString folder;
    /// Where it lay before its last move, for undo.
    QString formerFolder;
    UtcTime filed;
    /// The originator's own time.
    std::optional<UtcTime> dtg;
    QString originator;
    QString addressees;
    QString subject;
    Precedence precedence = Precedence::Routine;
    Classification classification = Classification::Unclassified;
    QString link;
    qint64 size = 0;
    bool unread = false;
    Awaits awaits = Awaits::Nothing;
    /// Outgoing: the state of the recipient who is worst off. Incoming: our latest answer.
    std::optional<delivery::State> state;
    /// The key by which other messages refer to it, and that of the first message of its conversation.
    QString identity;
    QString thread;
    /// The 47001 PDU that it came or goes in. Other traffic has parts instead.
    std::optional<PduId> pdu;
    /// The keys of core/station/context/details.h, and those of its kind's own struct of details.
    QJsonObject details;

    bool operator==(const Message&) const = default;
};

struct MessageQuery {
    enum class Order { Filed, Precedence, Party, Subject, Kind, State, Thread };

    /// Empty for every folder but the trash.
    QString folder;
    /// Each word must begin a word of the message. Any characters are safe.
    QString search;
    QString thread;
    std::optional<Kind> kind;
    std::optional<Precedence> atLeast;
    bool unreadOnly = false;
    Order order = Order::Filed;
    bool descending = true;
    /// Negative for no limit.
    qint64 limit = -1;
};

struct FolderCount {
    qint64 total = 0;
    qint64 unread = 0;

    bool operator==(const FolderCount&) const = default;
};

/// Sets the message's id. `text` is the message as a person reads it, and is what a search looks at.
void addMessage(Database& db, Message& message, const QString& text);
void updateMessage(Database& db, const Message& message);
/// Its folder and state alone, which spares the indexes of the other columns.
void updateState(Database& db, const Message& message);
void setText(Database& db, const Message& message, const QString& text);
void removeMessage(Database& db, MessageId id);

std::optional<Message> findMessage(Database& db, MessageId id);
Result<Message> getMessage(Database& db, MessageId id);
std::optional<Message> findByIdentity(Database& db, const QString& identity);
QList<Message> listMessages(Database& db, const MessageQuery& query);
/// Oldest first, in every folder.
QList<Message> messagesAfter(Database& db, MessageId id, qint64 limit);
QString textOf(Database& db, MessageId id);

QMap<QString, FolderCount> countFolders(Database& db);
QStringList ownFolders(Database& db);
void addFolder(Database& db, const QString& name);
/// Its messages go to the archive.
void removeFolder(Database& db, const QString& name);
/// Removes the oldest messages of `folder` until it is within both bounds.
void trimFolder(Database& db, const QString& folder, qint64 maxCount, qint64 maxOctets);

PduId addPdu(Database& db, const QByteArray& octets);
QByteArray pduOctets(Database& db, PduId id);
/// As much of it as can be read.
header::Pdu decodedPdu(Database& db, PduId id);
void appendPart(Database& db, MessageId id, const Part& part);

void removeParts(Database& db, MessageId id, int fromPosition = 0);
QList<Part> partsOf(Database& db, MessageId id);
std::optional<Part> partOf(Database& db, MessageId id, int position);
int countParts(Database& db, MessageId id);

} // namespace wilco::store

template <>
struct fmt::formatter<wilco::store::MessageId> : fmt::formatter<qint64> {
    auto format(wilco::store::MessageId id, fmt::format_context& context) const {
        return fmt::format_to(context.out(), "{}", static_cast<qint64>(id));
    }
};
