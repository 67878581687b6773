// A fax link that confirms each page. It is a model: coding real pages would cost more than the rest of a
// seed.

#include "tests/simulation/net/world.h"

namespace wilco::simulation {
namespace {

class SimulatedFax final : public SimulatedLink {
public:
    using SimulatedLink::SimulatedLink;

private:
    static constexpr int maxTries = 3;
    static constexpr std::chrono::seconds pageTime{2};
    static constexpr std::chrono::seconds longestSilence{5};

    void take(const links::Job& job) override {
        m_queue.push_back(job);
        if (m_queue.size() == 1)
            call();
    }

    void drop(links::JobId id) override {
        if (!m_queue.empty() && m_queue.front().id == id)
            next();
        else
            std::erase_if(m_queue, [id](const links::Job& job) { return job.id == id; });
    }

    SimulatedFax* farEnd() {
        return m_world.cableAt({faxLink, m_machine.urn}) == Cable::Whole
                   ? m_world.driverAt<SimulatedFax>({faxLink, m_world.farEnds.at({faxLink, m_machine.urn})})
                   : nullptr;
    }

    /// The sender waits for one thing at a time, so this replaces whatever it waited for.
    void await(Duration delay, void (SimulatedFax::*then)()) {
        after(delay, [this, then, turn = ++m_turn] {
            if (turn == m_turn)
                (this->*then)();
        });
    }

    void call() {
        m_page = 0;
        m_sending = u"%1 at %2"_qs.arg(m_machine.name).arg(m_timeline.now().time_since_epoch().count());
        await(pageTime, farEnd() ? &SimulatedFax::sendPage : &SimulatedFax::call);
    }

    void sendPage() {
        await(longestSilence, &SimulatedFax::giveUpCall);
        if (SimulatedFax* far = farEnd(); far && !m_timeline.percent(m_world.weather.loss / 2))
            far->hearPage(m_sending, m_page, m_queue.front().parts.at(m_page));
    }

    void hearConfirmation(const QString& document) {
        if (m_queue.empty() || document != m_sending)
            return;
        if (++m_page < m_queue.front().parts.size())
            return await(pageTime, &SimulatedFax::sendPage);
        farEnd()->closeDocument(true);
        finish(m_queue.front().id, links::Outcome::Confirmed);
        next();
    }

    void giveUpCall() {
        if (++m_tries < maxTries)
            return call();
        finish(m_queue.front().id, links::Outcome::Failed);
        next();
    }

    void next() {
        m_queue.pop_front();
        m_tries = 0;
        ++m_turn;
        if (!m_queue.empty())
            call();
    }

    void hearPage(const QString& document, int number, const Part& page) {
        if (number == 0) {
            closeDocument(false);
            m_receiving = document;
        }
        if (document != m_receiving)
            return;
        m_storing =
            deliver({.content = links::Content::Fax, .parts = {page}, .document = document, .more = true});
        after(longestSilence, [this, arrival = m_storing] {
            if (m_storing == arrival)
                closeDocument(false);
        });
    }

    void settled(links::ArrivalId id, bool stored) override {
        SimulatedFax* far = farEnd();
        if (id == m_storing && stored && far && !m_receiving.isEmpty() &&
            !m_timeline.percent(m_world.weather.loss / 2))
            far->hearConfirmation(m_receiving);
    }

    /// As IncomingFax::end().
    void closeDocument(bool whole) {
        if (m_receiving.isEmpty())
            return;
        links::Arrival closing{.content = links::Content::Fax, .document = std::exchange(m_receiving, {})};
        if (!whole)
            closing.details = {{u"problem"_qs, u"The line was lost."_qs}, {u"may_be_resent"_qs, true}};
        deliver(closing);
    }

    std::deque<links::Job> m_queue;
    QString m_sending;
    int m_page = 0;
    int m_tries = 0;
    int m_turn = 0;
    QString m_receiving;
    links::ArrivalId m_storing{};
};

} // namespace

std::unique_ptr<SimulatedLink> makeFaxLink(World& world, Machine& at,
                                           const station::Rounds::LinkPointer& link) {
    return std::make_unique<SimulatedFax>(world, at, link);
}

} // namespace wilco::simulation
