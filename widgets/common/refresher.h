#pragma once

#include "core/engine/station.h"

#include <QTimer>
#include <QWidget>

namespace wilco::widgets {

/// Keeps a widget in step with the store: it runs `ask` when the store has changed and the widget is
/// showing, with one query under way at a time. `ask` calls fetch(), or returns if there is nothing to get.
class Refresher : public QObject {
    Q_OBJECT
public:
    Refresher(station::Station& station, QWidget* owner, std::function<void()> ask);

    /// For a change that the user made: asks at once, and drops the answer to the question before.
    void refresh();

    /// As Station::query().
    template <typename Work, typename Done>
    void fetch(Work work, Done done) {
        m_busy = true;
        m_station.query(this, std::move(work), [this, done = std::move(done)](auto&& result) mutable {
            if (!m_outdated)
                done(std::forward<decltype(result)>(result));
            finished();
        });
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void askIfDue();
    void finished();

    station::Station& m_station;
    QWidget* m_owner;
    std::function<void()> m_ask;
    QTimer m_rest;
    bool m_stale = true;
    bool m_busy = false;
    bool m_outdated = false;
};

/// For a question that never changes: `show` gets each fresh answer of `work`, and failures are passed over.
template <typename Work, typename Show>
void watchStore(station::Station& station, QWidget* owner, Work work, Show show) {
    struct Watch : Refresher {
        Watch(station::Station& watched, QWidget* parent, Work question, Show use)
            : Refresher(watched, parent, [this, question, use] {
                  fetch(question, [use](const auto& result) {
                      if (result)
                          use(*result);
                  });
              }) {}
    };
    new Watch(station, owner, std::move(work), std::move(show));
}

} // namespace wilco::widgets
