#pragma once

#include "core/station/kinds/draft.h"
#include "tests/simulation/net/auditor.h"

namespace wilco::simulation {

/// The people at the stations. They act by chance, and try things that must be refused too.
class Operators {
public:
    explicit Operators(World& world) : m_world(world) {}

    /// Gives the station that it is for, or one of them.
    Machine& sendSomething(Machine& machine);
    /// A text that must be received, now that nothing is wrong.
    void sendProbe(Machine& machine);
    /// Plans what is done about a message that has appeared in the store.
    void notice(Machine& machine, const store::Message& message);
    void setLinkStopped(Machine& machine, const QString& link, bool stopped);
    /// From now on they answer, cancel, retry, forward and delete nothing.
    void goHome() { m_present = false; }

private:
    using Act = void (Operators::*)(Machine&, store::MessageId);

    void answer(Machine& machine, store::MessageId id);
    void cancel(Machine& machine, store::MessageId id);
    void retry(Machine& machine, store::MessageId id);
    void forward(Machine& machine, store::MessageId id);
    void purge(Machine& machine, store::MessageId id);

    void send(Machine& machine, const QList<station::Draft>& drafts, const QList<Letter>& letters);
    void address(Machine& machine, station::Draft& draft, const QString& link);
    Letter write(station::Draft& draft, const links::LinkSettings& over);
    /// `done` follows only if the command was committed.
    void command(Machine& machine, const std::string& verb, const std::string& object,
                 station::Rounds::Work work, const std::function<void()>& done = {});

    World& m_world;
    int m_words = 0;
    bool m_present = true;
};

} // namespace wilco::simulation
