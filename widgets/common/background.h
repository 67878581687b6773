#pragma once

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

namespace wilco::widgets {

/// Runs `work()` in a pool thread, and gives its result to `done` in the GUI thread unless `context` has
/// died. For slow work that needs no store; capture values only in `work`.
template <typename Work, typename Done>
void inBackground(QObject* context, Work work, Done done) {
    QThreadPool::globalInstance()->start(
        [alive = QPointer(context), work = std::move(work), done = std::move(done)]() mutable {
            QMetaObject::invokeMethod(QCoreApplication::instance(),
                                      [alive, done = std::move(done), result = work()]() mutable {
                                          if (alive)
                                              done(std::move(result));
                                      });
        });
}

} // namespace wilco::widgets
