#pragma once

#include "core/io/documents/sample.h"
#include "core/station/kinds/cot/cot_type.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/forward/forward_type.h"
#include "core/station/kinds/memo/memo_draft.h"
#include "core/station/kinds/memo/memo_type.h"
#include "core/station/kinds/reading.h"
#include "core/station/kinds/record/record_type.h"
#include "core/station/kinds/tape/tape_type.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/station/mailbox/forwarding.h"
#include "tests/core/station/simulated_station.h"

namespace wilco::test {

/// One kind of message on one kind of link.
struct Passage {
    store::Kind kind = station::vmfKind;
    QString protocol;
};

/// ALPHA and BRAVO, joined by a link of every protocol. Each link, and the unit on it, bears the protocol's
/// name. A kind or a protocol that is added to Wilco ends these tests until it has a sample here.
class EveryKind : public StationPair {
protected:
    void joinByEveryLink() {
        reset();
        for (const links::LinkType& type : station::linkTypes()) {
            for (SimulatedStation* one : {&*alpha, &*bravo}) {
                const quint32 other = 3 - one->urn;
                must(station::saveLink(
                    one->context(),
                    {type.protocol, type.protocol, Classification::Secret, false, optionsFor(type.protocol)},
                    station::Saving::New));
                must(station::saveUnit(one->context(),
                                       {type.protocol, type.protocol, other, addressOn(type.protocol, other),
                                        type.protocol == u"tcp" ? u"D1"_qs : u"B"_qs},
                                       station::Saving::New));
            }
        }
    }

    /// The rows of a data-driven test: each kind that an operator can send, on each link that carries it.
    void addPassages() {
        QTest::addColumn<Passage>("passage");
        joinByEveryLink();
        QSet<QString> used;
        for (const station::MessageType& described : station::messageTypes()) {
            if (!described.canBeSent())
                continue;
            const store::Kind& kind = described.kind;
            const QByteArray word = kind.name.toLatin1();
            int ways = 0;
            for (const links::LinkType& type : station::linkTypes()) {
                const station::Draft sample = secretDraft({kind, type.protocol}, u"Sample"_qs);
                // What goes as another kind has that kind's row.
                const auto adopts = [&](const station::MessageType& other) {
                    return other.adopts && other.adopts(alpha->context(), sample);
                };
                if (std::ranges::any_of(station::messageTypes(), adopts) ||
                    !station::estimate(alpha->context(), sample))
                    continue;
                QTest::addRow("%s over %s", word.data(), qPrintable(type.protocol))
                    << Passage{kind, type.protocol};
                used.insert(type.protocol);
                ++ways;
            }
            if (ways == 0)
                qFatal("No link carries the sample of %s.", word.data());
        }
        if (used.size() != station::linkTypes().size())
            qFatal("A link carries no sample.");
    }

    /// `word` is in its content and, where the kind has one, in its subject.
    station::Draft secretDraft(const Passage& passage, const QString& word) {
        const auto is = [&](const store::Kind& kind) { return passage.kind == kind; };
        station::Draft draft = text({}, {.machine = true, .reply = true});
        draft.kind = passage.kind;
        draft.to = {passage.protocol};
        draft.classification = Classification::Secret;
        const QByteArray octets = word.toLatin1();
        if (is(station::vmfKind) || is(station::recordKind) || is(station::chatKind)) {
            draft.text = word;
        } else if (is(station::memoKind)) {
            draft.text = word;
            station::MemoExtras extras;
            extras.fields[memo::FieldId::Subject] = {word};
            extras.storeIn(draft);
        } else if (is(station::fileKind) || is(station::dataKind)) {
            draft.parts = {{word, octets}};
        } else if (is(station::tapeKind)) {
            // One SIMH record of six-bit characters, and two tape marks.
            const QByteArray length("\x02\0\0\0", 4);
            draft.parts = {{word, length + "\x01\x02" + length + QByteArray(8, '\0')}};
            draft.details = {{u"tracks"_qs, 7}};
        } else if (is(station::faxKind)) {
            static const Part page = documents::samplePart({}, u"ALPHA"_qs, u"BRAVO"_qs);
            draft.parts = {{word, page.octets, page.details}};
        } else if (is(station::forwardKind)) {
            header::Pdu inner{.originator = header::Address{7, std::nullopt}};
            inner.messages.push_back({.format = header::Format::BinaryFile,
                                      .fileName = word.toStdString(),
                                      .classification = Classification::Secret,
                                      .userData = toOctets(asOctets(octets))});
            draft.parts = {{{}, toByteArray(must(header::encodePdu(inner)))}};
        } else {
            qFatal("There is no sample of %s.", qPrintable(passage.kind.name));
        }
        return draft;
    }

    static QString addressOn(const QString& protocol, quint32 urn) {
        return (protocol == u"kiss" ? u"N0CALL-%1"_qs : u"127.0.1.%1"_qs).arg(urn);
    }

    /// As a driver would hand it over that found no marking on the wire.
    static links::Arrival arrivalOf(const links::Job& job, const QString& from = {}) {
        links::Arrival arrival{.content = job.content, .parts = job.parts, .address = from};
        if (job.content == links::Content::Tape)
            arrival.details = job.details;
        return arrival;
    }

    /// Gives the message as BRAVO has filed it.
    store::Message carry(const Passage& passage, const QString& word) {
        sent = must(alpha->send(secretDraft(passage, word)));
        for (const links::Job& job : alpha->transmit(passage.protocol, links::Outcome::Confirmed))
            bravo->take(arrivalOf(job, addressOn(passage.protocol, 1)), passage.protocol);
        return bravo->inbox().last();
    }

    store::MessageId sent{};

private:
    static QJsonObject optionsFor(const QString& protocol) {
        const QString port = u"127.0.1.9:7000"_qs;
        if (protocol == u"udp")
            return {{u"bind"_qs, u"127.0.1.9"_qs}};
        if (protocol == u"kiss")
            return {{u"connect"_qs, port}, {u"callsign"_qs, u"N0CALL-9"_qs}};
        if (protocol == u"group3" || protocol == u"cot")
            return {{u"listen"_qs, port}, {u"peer"_qs, u"127.0.1.8:7000"_qs}};
        return {{u"listen"_qs, port}};
    }
};

} // namespace wilco::test
