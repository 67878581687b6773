#pragma once

#include "core/engine/station.h"
#include "widgets/common/theme.h"

namespace wilco::widgets {

/// How a message stands, in words. The store calls a message queued until all of it has left, and only the
/// links know that it is on its way; this joins the two.
class MessageStates : public QObject {
    Q_OBJECT
public:
    explicit MessageStates(station::Station& station);

    struct Badge {
        QString text;
        Tone tone = Tone::Plain;
    };
    /// Only for a message that has a state.
    [[nodiscard]] Badge of(const store::Message& message) const;

    static QString sendingText(double fraction);

Q_SIGNALS:
    /// A transfer has begun, got further, or ended.
    void progressed();

private:
    void follow();

    station::Station& m_station;
    QMap<store::MessageId, double> m_fractions;
    bool m_asking = false;
    bool m_missed = false;
};

} // namespace wilco::widgets
