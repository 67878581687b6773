#include "tests/support/crash_trial.h"

#include "tests/support/live_station.h"
#include "tests/support/test.h"

#include <QImage>
#include <QThread>

#include <csignal>
#include <random>

namespace wilco::test {
namespace {

struct Queued {
    QString id;
    /// What the far station lists it under: a text or a file name. A fax is known by its octets.
    QString mark;
    QByteArray file;
    bool fax = false;
};

struct Party {
    LiveStation& station;
    LiveStation& far;
    QList<Queued> queued;
};

void joinStreams(const LiveStation& listener, const LiveStation& caller) {
    for (const auto& [link, options] :
         {std::pair(u"modevi"_qs, u":7174 --rate 64000 --message-retries 9"_qs),
          {u"fax"_qs, u":7161 --rate 64000 --handshake --appended --line-time 0"_qs}}) {
        listener.run(u"link add %1 --protocol %1 --listen %2%3"_qs.arg(link, listener.host, options));
        caller.run(u"link add %1 --protocol %1 --connect %2%3"_qs.arg(link, listener.host, options));
        listener.run(u"unit add %1 --link %1 --urn %2"_qs.arg(link).arg(caller.urn));
        caller.run(u"unit add %1 --link %1 --urn %2"_qs.arg(link).arg(listener.urn));
    }
}

void queueTraffic(Party& party, int round, std::mt19937& random) {
    const LiveStation& station = party.station;
    const auto send = [&](const QString& to, const QString& option, const QString& value) {
        return station.run(u"send --ack machine --retries 3 --timeout 5 --to "_qs + to, {option, value});
    };
    for (const QString& to : {party.far.name, u"modevi"_qs}) {
        const QString text = u"%1 %2 by %3"_qs.arg(station.name).arg(round).arg(to);
        party.queued.append({send(to, u"--text"_qs, text), text});
    }
    const QString to = round % 2 == 0 ? party.far.name : u"modevi"_qs;
    QByteArray octets(round % 2 == 0 ? 200'000 : 1500, Qt::Uninitialized);
    std::ranges::generate(octets, [&] { return static_cast<char>(random()); });
    const QString name = u"file-%1"_qs.arg(round);
    party.queued.append({send(to, u"--file"_qs, station.write(name, octets)), name, octets});
}

void queueFax(Party& party, int number) {
    const LiveStation& station = party.station;
    // Its height tells one fax from another.
    QImage page(1728, 40 + 4 * number, QImage::Format_Grayscale8);
    page.fill(Qt::white);
    for (int y = 0; y < page.height(); ++y)
        std::fill_n(page.scanLine(y) + 100 + y, 200, 0);
    page.save(station.path(u"page.png"_qs));
    const QString id = station.run(u"send --to fax --fax"_qs, {station.path(u"page.png"_qs)});
    party.queued.append({id, {}, station.attempt(u"export %1 -o -"_qs.arg(id)).out, true});
}

/// Returns as soon as another page is committed at either station, or false if none is for a while.
bool awaitFaxPage(const std::array<Party, 2>& parties) {
    const auto newest = [&] {
        int sum = 0;
        for (const Party& party : parties)
            if (const QJsonArray faxes = party.station.array(u"list --folder inbox --kind fax"_qs);
                !faxes.isEmpty())
                sum += faxes.last()[u"id"].toInt();
        return sum;
    };
    return QTest::qWaitFor(
        [&, before = newest()] {
            QThread::msleep(50);
            return newest() > before;
        },
        60'000);
}

/// A crash may rightly use up a message's tries. That must be said, and then the operator sends it again.
bool drain(const Party& party) {
    bool settled = true;
    for (const auto& row : party.station.array(u"track --all"_qs)) {
        const QString state = row[u"state"].toString();
        if (state == u"timed-out" || state == u"failed")
            std::ignore = party.station.attempt(u"retry %1"_qs.arg(row[u"message"].toInt()));
        settled = settled && state == u"received";
    }
    return settled;
}

void examine(const Party& party, CrashReport& report) {
    QMultiHash<QString, QString> bySubject;
    QList<QByteArray> faxes;
    QList<QByteArray> unendedFaxes;
    for (const auto& message : party.far.inbox()) {
        const QString id = QString::number(message[u"id"].toInt());
        if (message[u"kind"] != u"fax"_qs)
            bySubject.insert(message[u"subject"].toString(), id);
        else if (message.toObject().contains(u"same_as"))
            ++report.repeatedFaxes;
        else
            (message.toObject().contains(u"problem") ? unendedFaxes : faxes)
                .append(party.far.attempt(u"export %1 -o -"_qs.arg(id)).out);
    }
    for (const Queued& queued : party.queued) {
        ++(queued.fax ? report.faxes : report.messages);
        qsizetype copies = queued.fax ? faxes.count(queued.file) : bySubject.count(queued.mark);
        // Its only page was acknowledged, and the crash took no more than the signal that ends it.
        if (queued.fax && copies == 0 && unendedFaxes.removeOne(queued.file))
            copies = 1;
        if (copies != 1)
            report.faults.append(
                u"Message %1 of %2 is at the far end %3 times."_qs.arg(queued.id, party.station.name)
                    .arg(copies));
        else if (!queued.fax && !queued.file.isEmpty() &&
                 party.far.attempt(u"export %1 -o -"_qs.arg(bySubject.value(queued.mark))).out != queued.file)
            report.faults.append(u"File %1 of %2 arrived changed."_qs.arg(queued.id, party.station.name));
    }
    report.brokenFaxes += static_cast<int>(unendedFaxes.size());
    if (const Finished check = party.station.attempt(u"check"_qs); check.status != 0)
        report.faults.append(QString::fromUtf8(check.err));
}

} // namespace

CrashReport runCrashTrial(int kills, unsigned seed) {
    std::mt19937 random(seed);
    LiveStation alpha(u"ALPHA"_qs, 1);
    LiveStation bravo(u"BRAVO"_qs, 2);
    alpha.introduce(bravo);
    joinStreams(alpha, bravo);
    std::array<Party, 2> parties{Party{alpha, bravo}, Party{bravo, alpha}};
    alpha.start();
    bravo.start();

    CrashReport report;
    for (int round = 0; round < kills; ++round) {
        LiveStation& victim = parties.at(random() % 2).station;
        // A fax outlasts a life of random length, so some kills wait for one. They fall between the commit of
        // its page and the sender's record of the acknowledgment.
        constexpr int roundsPerFax = 5;
        const bool aimed = round % roundsPerFax == 0;
        if (aimed) {
            queueFax(parties.at(round / roundsPerFax % 2), round / roundsPerFax);
            report.killsAtAPage += awaitFaxPage(parties) ? 1 : 0;
        }
        if (victim.pid() == 0) // To ::kill(), that number would mean this whole process group.
            victim.kill();     // Ends the trial with the station's last words.
        // The kill comes from another thread, so that it can also land while traffic is being queued.
        const std::unique_ptr<QThread> killer(
            QThread::create([pid = victim.pid(), delayMs = random() % (aimed ? 1000 : 3000)] {
                QThread::msleep(delayMs);
                ::kill(static_cast<pid_t>(pid), SIGKILL);
            }));
        killer->start();
        for (Party& party : parties)
            queueTraffic(party, round, random);
        killer->wait();
        victim.kill();
        victim.start();
    }

    const auto drained = [&] {
        QThread::msleep(250); // Each look starts two programs.
        const bool first = drain(parties[0]);
        return drain(parties[1]) && first;
    };
    bool settled = false;
    for (int wait = 0; wait <= kills / 20 && !settled; ++wait)
        settled = eventually(drained);
    if (!settled)
        report.faults.append(u"The queues did not empty:\n"_qs + alpha.run(u"track"_qs) + u'\n' +
                             bravo.run(u"track"_qs));
    for (const Party& party : parties)
        examine(party, report);
    return report;
}

} // namespace wilco::test
