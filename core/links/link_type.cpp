#include "core/links/link_type.h"

#include "core/links/link.h"

#include <cmath>

namespace wilco::links {
namespace {

Result<QJsonValue> numberFor(const Option& option, const QJsonValue& given) {
    bool readable = given.isDouble();
    const double number = readable ? given.toDouble() : given.toString().trimmed().toDouble(&readable);
    const bool whole = option.type == Option::Type::Integer;
    if (!readable || !(number >= option.minimum && number <= option.maximum) ||
        (whole && number != std::floor(number)))
        return fail(ErrorCode::Invalid, "The setting \"{}\" must be a {} from {} to {}, not \"{}\".",
                    option.key, whole ? "whole number" : "number", option.minimum, option.maximum,
                    given.toVariant().toString());
    return QJsonValue(number);
}

Result<QJsonValue> valueFor(const Option& option, const QJsonValue& given) {
    const QString text = given.toVariant().toString().trimmed();
    switch (option.type) {
    case Option::Type::Text: break;
    case Option::Type::Integer:
    case Option::Type::Real: return numberFor(option, given);
    case Option::Type::Flag:
        if (text != u"true" && text != u"false")
            return fail(ErrorCode::Invalid, "The setting \"{}\" must be true or false, not \"{}\".",
                        option.key, text);
        return QJsonValue(text == u"true");
    case Option::Type::Choice:
        for (const QString& choice : option.choices)
            if (choice.compare(text, Qt::CaseInsensitive) == 0)
                return QJsonValue(choice);
        return fail(ErrorCode::Invalid, "The setting \"{}\" must be one of {}, not \"{}\".", option.key,
                    option.choices.join(u", "), text);
    }
    return QJsonValue(text);
}

} // namespace

QList<Metric> commonMetrics() {
    const QString throughput = Link::tr("Throughput");
    return {
        {metric::octetsOut, Link::tr("Sent"), Link::tr("octets"), Metric::Kind::Total, throughput},
        {metric::octetsIn, Link::tr("Received"), Link::tr("octets"), Metric::Kind::Total, throughput},
        {metric::messagesOut, Link::tr("Messages sent"), {}, Metric::Kind::Total, {}},
        {metric::messagesIn, Link::tr("Messages received"), {}, Metric::Kind::Total, {}},
        {metric::retransmissions,
         Link::tr("Retransmissions sent"),
         {},
         Metric::Kind::Total,
         Link::tr("Retransmissions")},
        {metric::acknowledgmentSeconds, Link::tr("Sent until acknowledged"), u"s"_qs, Metric::Kind::Gauge,
         Link::tr("Acknowledgment time")},
    };
}

Result<QJsonObject> completeOptions(const LinkType& type, const QJsonObject& options) {
    for (const QString& key : options.keys())
        if (std::ranges::find(type.options, key, &Option::key) == type.options.end())
            return fail(ErrorCode::Invalid, "A {} link has no setting \"{}\".", type.protocol, key);

    QJsonObject complete;
    for (const Option& option : type.options) {
        const QJsonValue given = options.value(option.key);
        if (!given.toVariant().toString().isEmpty())
            complete[option.key] = WILCO_TRY(valueFor(option, given));
        else if (!option.fallback.isNull())
            complete[option.key] = option.fallback;
    }
    if (type.check)
        WILCO_TRY(type.check(complete));
    return complete;
}

} // namespace wilco::links
