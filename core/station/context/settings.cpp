#include "core/station/context/settings.h"

#include "core/io/ports/endpoint.h"
#include "core/protocols/vmf/position.h"
#include "core/store/directory.h"

namespace wilco::station {
namespace {

constexpr std::chrono::seconds maxReplyTimeout = std::chrono::days(7);

Result<qint64> wholeNumber(const QString& text) {
    bool readable = false;
    const qint64 number = text.toLongLong(&readable);
    if (!readable)
        return failWith(ErrorCode::Invalid, StationText::tr("\"%1\" is not a whole number.").arg(text));
    return number;
}

Result<std::vector<std::uint32_t>> urnsIn(QString list) {
    std::vector<std::uint32_t> urns;
    for (const QString& item : list.replace(u';', u',').split(u',', Qt::SkipEmptyParts)) {
        if (item.trimmed().compare(u"none", Qt::CaseInsensitive) == 0)
            continue;
        const qint64 urn = WILCO_TRY(wholeNumber(item.trimmed()));
        WILCO_TRY(checkOwnUrn(urn));
        urns.push_back(static_cast<std::uint32_t>(urn));
    }
    return urns;
}

/// Zero, or "off", turns it off.
Result<int> offOrWithin(const QString& value, int least, int most) {
    const qint64 number =
        WILCO_TRY(wholeNumber(value.compare(u"off", Qt::CaseInsensitive) == 0 ? u"0"_qs : value));
    if (number != 0 && (number < least || number > most))
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("Give 0 to turn it off, or a number from %1 to %2.").arg(least).arg(most));
    return static_cast<int>(number);
}

/// The checks that concern several of them, or that are too slow to make whenever the settings are read.
Result<> checkPositioning(const PositionSettings& given) {
    if (given.reports() && given.reportTo.isEmpty())
        return failWith(
            ErrorCode::Refused,
            StationText::tr("Automatic position reports need addressees while they are on: see the "
                            "setting position-report-to."));
    if (!given.receiver.isEmpty() && !given.receiver.startsWith(u'/') &&
        !ports::Endpoint{ports::Endpoint::Kind::Connect, given.receiver}.validate())
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("A receiver is a serial device such as /dev/ttyUSB0, or \"gpsd\", or the "
                            "HOST:PORT of gpsd, or \"none\"."));
    return {};
}

Result<> applySetting(Settings& settings, const QString& key, const QString& value) {
    if (key == u"name") {
        WILCO_TRY(checkUnitName(value));
        settings.name = value;
    } else if (key == u"urn") {
        const qint64 urn = WILCO_TRY(wholeNumber(value));
        WILCO_TRY(checkOwnUrn(urn));
        settings.urn = static_cast<quint32>(urn);
    } else if (key == u"precedence") {
        settings.precedence = WILCO_TRY(fromName<Precedence>(value));
    } else if (key == u"classification") {
        settings.classification = WILCO_TRY(fromName<Classification>(value));
    } else if (key == u"operation") {
        settings.operation = WILCO_TRY(fromName<header::Operation>(value));
    } else if (key == u"ack") {
        settings.requests = WILCO_TRY(parseRequests(value));
    } else if (key == u"retries") {
        const qint64 retries = WILCO_TRY(wholeNumber(value));
        WILCO_TRY(checkRetransmission(retries, settings.timeout));
        settings.retries = static_cast<int>(retries);
    } else if (key == u"timeout") {
        const std::chrono::seconds timeout(WILCO_TRY(wholeNumber(value)));
        WILCO_TRY(checkRetransmission(settings.retries, timeout));
        settings.timeout = timeout;
    } else if (key == u"overdue") {
        const std::chrono::seconds replyTimeout(WILCO_TRY(wholeNumber(value)));
        if (replyTimeout < delivery::minTimeout || replyTimeout > maxReplyTimeout)
            return failWith(ErrorCode::Invalid,
                            StationText::tr("An answer can be overdue after 5 seconds to 7 days."));
        settings.replyTimeout = replyTimeout;
    } else if (key == u"group-urns") {
        settings.groupUrns = WILCO_TRY(urnsIn(value));
    } else if (key == u"position") {
        settings.position = value;
    } else if (key == u"position-receiver") {
        const QString word = value.toLower();
        settings.positioning.receiver = word == u"none"   ? QString()
                                        : word == u"gpsd" ? u"127.0.0.1:2947"_qs
                                                          : value;
    } else if (key == u"position-baud") {
        const qint64 baud = WILCO_TRY(wholeNumber(value));
        if (baud < 300 || baud > 921'600)
            return failWith(ErrorCode::Invalid, StationText::tr("A receiver's speed is 300 to 921600 baud."));
        settings.positioning.baud = static_cast<int>(baud);
    } else if (key == u"position-report-to") {
        settings.positioning.reportTo.clear();
        for (const QString& name : value.split(u','))
            if (!name.trimmed().isEmpty())
                settings.positioning.reportTo.append(name.trimmed());
    } else if (key == u"position-report-interval") {
        settings.positioning.reportInterval = std::chrono::seconds(WILCO_TRY(offOrWithin(value, 10, 86'400)));
    } else if (key == u"position-report-distance") {
        settings.positioning.reportMetres = WILCO_TRY(offOrWithin(value, 10, 1'000'000));
    } else {
        return failWith(ErrorCode::NotFound, StationText::tr("There is no setting \"%1\". There are: %2.")
                                                 .arg(key, settingTexts(settings).keys().join(u", ")));
    }
    return {};
}

} // namespace

Settings settingsOf(Context& context) {
    Settings settings;
    const QMap<QString, QString> stored = store::storedSettings(context.db());
    for (auto entry = stored.begin(); entry != stored.end(); ++entry)
        std::ignore =
            applySetting(settings, entry.key(), entry.value()); // Each was checked when it was stored.
    return settings;
}

QMap<QString, QString> settingTexts(const Settings& settings) {
    QStringList groups;
    for (const std::uint32_t urn : settings.groupUrns)
        groups.append(QString::number(urn));
    return {{u"name"_qs, settings.name},
            {u"group-urns"_qs, groups.join(u',')},
            {u"urn"_qs, QString::number(settings.urn)},
            {u"precedence"_qs, toQString(settings.precedence)},
            {u"classification"_qs, toQString(settings.classification)},
            {u"operation"_qs, toQString(settings.operation)},
            {u"ack"_qs, requestsText(settings.requests)},
            {u"retries"_qs, QString::number(settings.retries)},
            {u"timeout"_qs, QString::number(settings.timeout.count())},
            {u"overdue"_qs, QString::number(settings.replyTimeout.count())},
            {u"position"_qs, settings.position},
            {u"position-receiver"_qs, settings.positioning.receiver},
            {u"position-baud"_qs, QString::number(settings.positioning.baud)},
            {u"position-report-to"_qs, settings.positioning.reportTo.join(u", ")},
            {u"position-report-interval"_qs, QString::number(settings.positioning.reportInterval.count())},
            {u"position-report-distance"_qs, QString::number(settings.positioning.reportMetres)}};
}

Result<> changeSetting(Context& context, const QString& key, const QString& value) {
    Settings settings = settingsOf(context);
    const QString before = settingTexts(settings).value(key);
    WILCO_TRY(applySetting(settings, key, value.trimmed()));
    if (key == u"position" && !settings.position.isEmpty()) // Too slow to do whenever the settings are read.
        WILCO_TRY(vmf::parsePosition(settings.position.toStdString()));
    WILCO_TRY(checkPositioning(settings.positioning));
    const QString after = settingTexts(settings).value(key);
    store::putSetting(context.db(), key, after);
    if (after != before)
        context.log({.kind = store::LogKind::Settings,
                     .text = StationText::tr("The setting \"%1\" is now %2.").arg(key, after)});
    return {};
}

Result<header::AckRequest> parseRequests(const QString& list) {
    header::AckRequest requests;
    for (const QString& item : list.split(u',', Qt::SkipEmptyParts)) {
        const QString word = item.trimmed().toLower();
        if (word == u"machine")
            requests.machine = true;
        else if (word == u"operator")
            requests.operatorAck = true;
        else if (word == u"reply")
            requests.reply = true;
        else if (word != u"none")
            return fail(ErrorCode::Invalid, "\"{}\" is not one of: machine, operator, reply, none.", item);
    }
    return requests;
}

QString requestsText(const header::AckRequest& requests) {
    QStringList words;
    if (requests.machine)
        words.append(u"machine"_qs);
    if (requests.operatorAck)
        words.append(u"operator"_qs);
    if (requests.reply)
        words.append(u"reply"_qs);
    return words.isEmpty() ? u"none"_qs : words.join(u',');
}

Result<> checkUnitName(const QString& name) {
    if (name.isEmpty() || std::cmp_greater(name.size(), header::maxNameLength))
        return failWith(ErrorCode::Invalid, StationText::tr("A name needs 1 to 64 characters."));
    for (const QChar c : name)
        if (c < u' ' || c > u'~' || c == u',')
            return failWith(
                ErrorCode::Invalid,
                StationText::tr(
                    "The name \"%1\" cannot hold \"%2\": a name travels as plain ASCII, and commas "
                    "separate addressees.")
                    .arg(name, c));
    return {};
}

Result<> checkOwnUrn(qint64 urn) {
    if (urn < 0 || urn >= header::broadcastUrn)
        return failWith(
            ErrorCode::Invalid,
            StationText::tr("A Unit Reference Number runs from 0 to 16777214; 16777215 means everyone."));
    return {};
}

Result<> checkRetransmission(qint64 retries, std::chrono::seconds timeout) {
    if (retries < 0 || retries > delivery::maxRetries)
        return failWith(ErrorCode::Invalid,
                        StationText::tr("A message can be retransmitted 0 to 3 times (5.7.5.4)."));
    if (timeout < delivery::minTimeout || timeout > delivery::maxTimeout)
        return failWith(ErrorCode::Invalid,
                        StationText::tr("The retransmission timer runs from 5 to 600 seconds (5.7.5.4)."));
    return {};
}

} // namespace wilco::station
