#pragma once

#include "core/station/context/settings.h"

namespace wilco::station {

/// What a new draft is, and what a reply is on a link without 47001 headers.
store::Kind usualKind();
store::Kind usualBareKind();

/// A message as the composer or the command line describes it.
struct Draft {
    store::Kind kind = usualKind();
    /// Names of units or groups.
    QStringList to;
    QStringList info;
    Precedence precedence = Precedence::Routine;
    Classification classification = Classification::Unclassified;

    // What follows applies to traffic with a 47001 header.
    header::Operation operation = header::Operation::Operation;
    header::AckRequest requests;
    int retries = 0;
    std::chrono::seconds timeout = delivery::minTimeout;
    std::optional<header::Compression> compression;
    /// Without `compression`: whether it is compressed where that saves airtime. Unset, its addressees'
    /// settings decide.
    std::optional<bool> compressIfShorter;
    std::optional<UtcTime> perishes;
    /// The Control and Release Marking: characters in revisions B and C, country codes in D1.
    QString release;
    /// Stored messages that this one refers to, at most four.
    QList<store::MessageId> references;

    /// Vmf: a form's id and its values as JSON text, or no form and the free text in `text`.
    QString form;
    QString fields;
    /// Data: which User Message Format.
    header::Format format = header::Format::Usmtf;
    /// Free text, or the record text of Plain if it has no part.
    QString text;
    /// The one file of File, Data, Tape and Plain; the PDU of Forward; a fax's pages.
    QList<Part> parts;
    /// Its kind's own struct of details, such as TapeDetails, as JSON. It becomes links::Job::details.
    QJsonObject details;
    /// What the readers of its files left out or assumed. They are shown before sending, and never sent.
    QStringList notes;

    /// That of the stored message which it forwards, repeats or replies to. It may not be marked lower.
    Classification leastClassification = Classification::Unclassified;

    bool operator==(const Draft&) const = default;
};

/// What sending a draft would come to.
struct Estimate {
    qint64 octets = 0;
    /// On the slowest of its links that has a rate. Not given for a fax.
    std::optional<Duration> airtime;
    /// What had to be changed to fit the wire, such as "é → e".
    QString changes;
    /// What the operator should know first: the draft's own notes, and whatever else was assumed.
    QStringList notes;
    /// Each position and time in full, after the name of its field.
    QStringList understood;
    /// What is queued ahead of it on the busiest of those links.
    Duration wait{};
};

/// A line of Estimate::understood.
QString timeEcho(const QString& field, UtcTime time);

Draft newDraft(const Settings& settings);

bool isDraft(const store::Message& message);

/// Everything but the text and the parts, as it is kept under "draft" in a message's details.
QJsonObject toJson(const Draft& draft);
Draft draftFromJson(const QJsonObject& json);

/// The Draft::details that a message of ours was composed with.
QJsonObject draftDetailsOf(const store::Message& message);

} // namespace wilco::station
