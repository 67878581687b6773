#pragma once

#include "core/io/ports/host_names.h"

#include <QMap>

#include <condition_variable>
#include <mutex>

namespace wilco::test {

/// Takes the place of the system's resolver for the rest of the process. It knows only what it is told.
class NameServer {
public:
    NameServer() {
        ports::useResolver([state = m_state](const QString& name) -> Result<QList<QHostAddress>> {
            std::unique_lock lock(state->mutex);
            state->changed.wait(lock, [&] { return !state->silent.contains(name); });
            if (!state->addresses.contains(name))
                return fail(ErrorCode::NotFound, "No such name");
            return QList{QHostAddress(state->addresses.value(name))};
        });
    }

    void set(const QString& name, const QString& address) {
        const std::lock_guard lock(m_state->mutex);
        m_state->addresses[name] = address;
        m_state->silent.removeAll(name);
        m_state->changed.notify_all();
    }

    /// A look-up of this name hangs until it is set.
    void stall(const QString& name) {
        const std::lock_guard lock(m_state->mutex);
        m_state->silent.append(name);
    }

private:
    struct State {
        std::mutex mutex;
        std::condition_variable changed;
        QMap<QString, QString> addresses;
        QStringList silent;
    };

    std::shared_ptr<State> m_state = std::make_shared<State>();
};

} // namespace wilco::test
