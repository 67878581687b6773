#pragma once

#include "core/links/link.h"

namespace wilco::links {

/// What a driver knows of its line beyond up and down. It travels in LinkStatus::monitor.
struct LineCondition {
    /// The far end's signal is coming in now, even if it carries no message.
    bool hearsFarEnd = false;
    /// A fault that lasts, such as a stall. Unlike Link::alarmed(), it shares one alarm with the loss of the
    /// link, and that alarm is over once this is empty and the link is up.
    QString trouble;
    /// Whether its circuit is free to answer a call; empty unless the link is Answerable.
    std::optional<bool> canAnswer;

    [[nodiscard]] static LineCondition of(const QJsonObject& monitor) {
        const QJsonValue answers = monitor[u"can_answer"];
        return {monitor[u"hears_far_end"].toBool(), monitor[u"trouble"].toString(),
                answers.isBool() ? std::optional(answers.toBool()) : std::nullopt};
    }

    void addTo(QJsonObject& monitor) const {
        monitor[u"hears_far_end"] = hearsFarEnd;
        monitor[u"trouble"] = trouble;
        if (canAnswer)
            monitor[u"can_answer"] = *canAnswer;
    }
};

} // namespace wilco::links
