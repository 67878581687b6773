#pragma once

#include "core/station/context/settings.h"

namespace wilco::station {

/// A message as the composer or the command line describes it.
struct Draft {
    store::Kind kind = store::Kind::Vmf;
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
    /// What only some kinds have: a fax's mode, a tape's tracks. It becomes links::Job::details.
    QJsonObject details;
    /// What the readers of its files left out or assumed. They are shown before sending, and never sent.
    QStringList notes;

    /// That of the stored message which it forwards, repeats or replies to. It may not be marked lower.
    Classification leastClassification = Classification::Unclassified;

    bool operator==(const Draft&) const = default;
};

/// In Draft::details: which VMF message an XML-VMF file holds, such as "K02.1".
inline constexpr QLatin1String vmfNumberKey("vmf_number");

Draft newDraft(const Settings& settings);

/// A new draft with the precedence of a stored message, and no lower a classification.
Draft draftMarkedLike(const Settings& settings, const store::Message& message);

bool isDraft(const store::Message& message);

/// Everything but the text and the parts, as it is kept under "draft" in a message's details.
QJsonObject toJson(const Draft& draft);
Draft draftFromJson(const QJsonObject& json);

} // namespace wilco::station
