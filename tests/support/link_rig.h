#pragma once

#include "core/links/link.h"
#include "tests/support/test.h"

namespace wilco::test {

/// Stands in for the station beside one open link, and keeps all that the link reports.
class LinkRig {
public:
    struct Finished {
        links::JobId id;
        links::Outcome outcome;
        QString detail;
    };

    LinkRig(const links::LinkType& type, const QJsonObject& options, const QString& station = u"TEST"_qs)
        : link(type.create({.options = must(completeOptions(type, options))}, station)) {
        using links::Link;
        QObject::connect(
            link.get(), &Link::arrived, link.get(),
            [this](const links::Arrival& arrival) {
                arrivals += arrival;
                if (committing)
                    link->settle(arrival.id, true);
            },
            Qt::QueuedConnection);
        QObject::connect(link.get(), &Link::finished,
                         [this](links::JobId id, links::Outcome outcome, const QString& detail) {
                             finished += {id, outcome, detail};
                         });
        QObject::connect(link.get(), &Link::progressed,
                         [this](links::JobId, double, const QString& words) { progress += words; });
        QObject::connect(link.get(), &Link::alarmed, [this](const QString& text) { alarms += text; });
        must(link->open());
    }

    [[nodiscard]] bool isUp() const { return link->status().state == links::LinkState::Up; }
    [[nodiscard]] double metric(const QString& key) const { return link->status().metrics.value(key); }

    /// Otherwise the test settles each arrival itself.
    bool committing = true;
    QList<links::Arrival> arrivals;
    QList<Finished> finished;
    QStringList progress;
    QStringList alarms;
    std::unique_ptr<links::Link> link;
};

} // namespace wilco::test
