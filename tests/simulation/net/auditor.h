#pragma once

#include "core/store/deliveries.h"
#include "tests/simulation/net/machine.h"

#include <set>

namespace wilco::simulation {

/// Each message that an operator writes holds a word that no other does.
QString markerWord(int number);

/// The truth about a message that an operator sent.
struct Letter {
    /// What the history calls it.
    QString label;
    /// Its own marker word, or those of all that it forwards.
    QStringList words;
    /// The highest marking that any of those words was written under.
    Classification secrecy = Classification::Unclassified;
    bool mustArrive = false;
    /// Its user data, or its parts if it has no 47001 header, as each station sent it.
    QList<QByteArrayList> contents;
};

/// Checks the promises of docs/architecture.md. It keeps its own books of what the operators did and of what
/// passed between each station and its links, and compares them with the disks after every round.
class Auditor {
public:
    explicit Auditor(World& world);

    // From the operators.
    /// Within the transaction, which may yet fail.
    void expect(const Machine& machine, store::MessageId id, const Letter& letter);
    [[nodiscard]] Letter forwardOf(const QList<Part>& parts) const;
    void toldQueued(Machine& machine, const QList<store::MessageId>& ids);
    void toldDeleted(Machine& machine, store::MessageId id);
    void retried(const Machine& machine, const QList<store::Delivery>& before);

    // From the links; see auditor_links.cpp.
    void jobGiven(Machine& machine, const links::LinkSettings& link, const links::Job& job);
    void jobEnded(const Machine& machine, const links::LinkSettings& link, const links::Job& job,
                  links::Outcome outcome);
    void arrived(const Machine& machine, const links::LinkSettings& link, const links::Arrival& arrival);
    void verdictGiven(Machine& machine, const links::LinkSettings& link, const links::Arrival& arrival,
                      bool stored);

    void roundEnded(Machine& machine, bool committed, Deadline nextRound);
    void netFellSilent();

private:
    /// Names a letter on the wire: its originator and DTG, or its marker word if it has no 47001 header.
    using Key = QString;
    /// A letter, and the URN of one of its recipients.
    using Leg = std::pair<Key, quint32>;
    static constexpr quint32 everyone = 0;

    /// One message or acknowledgment of a job or an arrival.
    struct Item {
        /// For an acknowledgment, that of the letter which it answers.
        Key key;
        quint32 originator = 0;
        std::optional<qint64> stamp;
        std::optional<delivery::Heard> answer;
        /// The URNs that are asked for a machine receipt.
        QList<quint32> asked;
        QByteArray userData;
        QList<quint32> addressees;
    };

    struct Copy {
        Key key;
        bool whole = false;
        QString row; ///< Changes whenever the message must be read again.
        QByteArrayList content;
    };

    struct Timer {
        Instant due;
        int unseenSteps = 0;
    };

    struct Tracked {
        store::Delivery delivery;
        Leg leg;
        std::optional<Timer> timer;
        QString row;
    };

    /// About one station.
    struct Books {
        qint64 diskVersion = -1;
        qint64 versionAfterRound = -1;
        std::map<store::MessageId, Letter> expected;
        std::map<store::MessageId, Copy> messages;
        std::map<store::DeliveryId, Tracked> deliveries;
        std::set<store::MessageId> deleted;
        std::vector<std::pair<store::MessageId, Copy>> vanished; ///< In this round.
        std::set<QString> erasedWords;

        /// Each of these has been seen on the disk: whole, or in any state, rejected or in part.
        std::set<Key> filed;
        std::set<Key> kept;
        std::set<QByteArray> partsKept;
        std::map<Key, std::set<QString>> cameBy;
        std::set<Key> owedReceipts;
        /// By stamp: the place of each of the operator's answers in the order in which they were given.
        std::map<qint64, qint64> replyOrder;
        std::set<qint64> owedReplies;
        /// By stamp and, for one that could not be stored, the run of the station.
        std::map<std::pair<qint64, int>, QString> stampUses;
        /// The machine's starts and steps back, when it first answered a letter with CANTPRO.
        std::map<Key, int> refusedAt;

        std::set<Leg> left;
        std::map<Leg, Instant> lastTry;
        std::map<Leg, std::vector<Item>> heard;
    };

    [[nodiscard]] static Item itemOf(const header::Pdu& pdu, std::size_t index);
    [[nodiscard]] static std::vector<Item> itemsOf(links::Content content, const QList<Part>& parts);
    [[nodiscard]] std::string describe(const std::vector<Item>& items) const;
    [[nodiscard]] QString labelOf(const Key& key) const;
    void checkKeptForRelay(Machine& machine, const links::Arrival& arrival, const Item& item);
    void checkAnswerGiven(const Machine& machine, const links::LinkSettings& link, const links::Job& job,
                          const Item& item);

    // See auditor_disk.cpp.
    void readDisk(Machine& machine);
    void readMessage(Machine& machine, const store::Message& message, const QString& row);
    void readDelivery(Machine& machine, const store::Delivery& delivery, const QString& row);
    void checkVanished(Machine& machine);
    void checkErased(Machine& machine);

    // See auditor_tracking.cpp.
    void checkState(const Machine& machine, const Tracked& tracked);
    void checkAnswerOrder(const Machine& machine, const Tracked& tracked);
    void checkTimer(const Machine& machine, Tracked& tracked, Deadline nextRound);
    void checkFinal(Machine& machine, const Tracked& tracked);

    Books& booksOf(const Machine& machine) { return m_books[machine.urn]; }

    World& m_world;
    Timeline& m_timeline;
    std::map<Key, Letter> m_letters;
    std::map<quint32, Books> m_books;
};

} // namespace wilco::simulation
