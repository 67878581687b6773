#pragma once

#include "core/protocols/47001/delivery/answers.h"
#include "core/station/context/context.h"

namespace wilco::station {

/// The receiver that gives the station's position, and the reports that are sent of it unasked.
struct PositionSettings {
    /// A serial device, or the HOST:PORT of gpsd. With none, Settings::position holds.
    QString receiver;
    int baud = 4800;
    QStringList reportTo;
    /// Zero turns either off.
    std::chrono::seconds reportInterval{};
    int reportMetres = 0;

    [[nodiscard]] bool reports() const { return reportInterval.count() > 0 || reportMetres > 0; }
    bool operator==(const PositionSettings&) const = default;
};

/// Who the station is, and the defaults of a new message (47001 5.7.2.3).
struct Settings {
    QString name;
    quint32 urn = 0;
    Precedence precedence = Precedence::Routine;
    Classification classification = Classification::Unclassified;
    header::Operation operation = header::Operation::Operation;
    header::AckRequest requests{.machine = true};
    int retries = delivery::maxRetries;
    std::chrono::seconds timeout{30};
    /// How long an operator's answer may take before the overdue alarm.
    std::chrono::seconds replyTimeout{900};
    /// Where the station is, as it was typed; empty if that is not known.
    QString position;
    /// The multicast groups that it belongs to.
    std::vector<std::uint32_t> groupUrns;
    PositionSettings positioning;

    [[nodiscard]] delivery::Self self() const { return {urn, name.toStdString(), groupUrns}; }
    bool operator==(const Settings&) const = default;
};

Settings settingsOf(Context& context);

/// Each setting as text, by the key that `wilco-cli settings` and changeSetting() use.
QMap<QString, QString> settingTexts(const Settings& settings);
Result<> changeSetting(Context& context, const QString& key, const QString& value);

/// "machine,operator,reply" in any order, or "none".
Result<header::AckRequest> parseRequests(const QString& list);
QString requestsText(const header::AckRequest& requests);

/// A name must be able to travel in the Unit Name field, and to stand in a list of addressees.
Result<> checkUnitName(const QString& name);
Result<> checkOwnUrn(qint64 urn);
Result<> checkRetransmission(qint64 retries, std::chrono::seconds timeout);

} // namespace wilco::station
