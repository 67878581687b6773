#pragma once

#include "core/base/notes.h"
#include "core/protocols/memo/memo.h"
#include "core/station/kinds/draft.h"

/// A memo as a Draft: `to` is To, `info` is Cc, `text` is Text, `references` that are memos are References,
/// and `parts` are its attachments.
namespace wilco::station {

/// The File Name under which a memo travels. A memo is known by its content, under any name.
inline constexpr QLatin1String memoFileName("memo.fips98");

/// The rest of a memo's draft, which is kept in its details and in one more part.
struct MemoExtras {
    /// As they were typed. A serial number that ends in "#" takes the next number of its series.
    QMap<memo::FieldId, QStringList> fields;
    /// The To addressees get it one after another (RFC 841 3.2.6.1).
    bool circulate = false;
    QList<store::MessageId> obsoletes;
    /// What the draft is laid over: the cross-references of a reply, a reissue's original, a memo from a
    /// file.
    QByteArray base;
    /// `base` is a finished memo: it keeps its own To and Cc, and gains only the required fields that it
    /// lacks.
    bool finished = false;
    /// Draft::leastClassification, as the drafts of schema 1 kept it.
    Classification least = Classification::Unclassified;
    /// For the operator: who was left out, and why.
    QString note;

    [[nodiscard]] static MemoExtras of(const Draft& draft);
    void storeIn(Draft& draft) const;
};

QList<Part> attachmentsOf(const Draft& draft);
/// All that a saved draft would carry, with those of the memo that it is laid over, under harmless names.
QList<Part> attachmentsOfDraft(const QList<Part>& parts);
QStringList textsOf(const memo::Memo& memo, memo::FieldId id);

/// The units that a memo's names stand for. "Ann <ops@hq.example>" may be the unit Ann or the unit OPS.
QStringList knownUnits(Context& context, const QStringList& names, QStringList* unknown = nullptr);

/// Of a finished draft: those who get a copy that names nobody else, and whom no other copy names.
QStringList blindAddressees(const Draft& draft);
QStringList blindAddressees(const store::Message& sent);

/// The fields that an operator may type, beyond To, Cc and Text.
inline constexpr auto typedMemoFields = [] {
    using enum memo::FieldId;
    return std::array{Subject,      Bcc,  ReplyTo,   From,        Author,  SerialNumber, Keywords,
                      MessageClass, Date, StartDate, WarningDate, EndDate, Comments};
}();

/// What an operator typed into a date field: a date of RFC 841, or whatever text::readTime() takes.
Result<Noted<memo::Date>> readMemoDate(const QString& typed, UtcTime now);

/// Takes `memo` apart into `draft`, to be edited and sent as a new memo.
Draft editableMemo(Draft draft, memo::Memo memo);
/// `memo` as it is, for those whom it names. Its Bcc field never leaves this station.
Draft finishedMemo(Draft draft, const memo::Memo& memo);

} // namespace wilco::station
