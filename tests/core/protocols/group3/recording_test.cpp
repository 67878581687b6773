#include "core/io/files/files.h"
#include "core/protocols/group3/recording.h"
#include "tests/core/protocols/group3/circuit.h"
#include "tests/support/test.h"

#include <QTemporaryDir>
#include <sndfile.h>

#include <cmath>
#include <numbers>

using namespace wilco;
using namespace wilco::group3;
using namespace wilco::test;

class RecordingTest : public QObject {
    Q_OBJECT

    static QByteArray wavOf(const Samples& frames, SF_INFO format) {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"call.wav"_qs);
        format.format |= SF_FORMAT_WAV;
        SNDFILE* file = sf_open(qPrintable(path), SFM_WRITE, &format);
        sf_write_short(file, frames.data(), std::ssize(frames));
        sf_close(file);
        return must(readFile(path));
    }

    static QByteArray senderOnly(const Circuit& circuit) {
        return wavOf(circuit.near.spoken, {.samplerate = 8000, .channels = 1, .format = SF_FORMAT_ULAW});
    }

    /// Both ends, a channel each, as a sound card would sample them.
    static QByteArray bothAt(int rate, const Circuit& circuit) {
        constexpr int reach = 12;
        Samples frames;
        const auto count = static_cast<int>(circuit.near.spoken.size());
        for (double time = reach + 0.01; time < count - reach - 1; time += 8000.0 / rate) {
            std::array<double, 2> sums{};
            for (int at = static_cast<int>(time) - reach + 1; at <= static_cast<int>(time) + reach; ++at) {
                const double angle = std::numbers::pi * (at - time);
                const double weight =
                    (angle == 0 ? 1 : std::sin(angle) / angle) * (1 + std::cos(angle / reach)) / 2;
                sums[0] += weight * circuit.near.spoken[at];
                sums[1] += weight * circuit.far.spoken[at];
            }
            frames.insert(frames.end(),
                          {static_cast<std::int16_t>(sums[0]), static_cast<std::int16_t>(sums[1])});
        }
        return wavOf(frames, {.samplerate = rate, .channels = 2, .format = SF_FORMAT_PCM_16});
    }

    static bool holds(const Recording& recording, const std::vector<fax::Page>& pages) {
        return std::ranges::equal(recording.pages, pages, samePels, &ReceivedPage::page);
    }

private slots:
    void readsEveryModemWithAndWithoutEcm() {
        const std::vector pages{ccittPage(1).rows(300, 500), ccittPage(2).rows(500, 300)};
        for (const int speed : {4800, 9600, 14400}) {
            for (const bool ecm : {false, true}) {
                Circuit circuit({"ALPHA 1", ecm, speed});
                circuit.near.send(1, pages);
                QVERIFY(circuit.settle());
                const Recording recording = must(decodeWav(asOctets(senderOnly(circuit))));
                QVERIFY2(holds(recording, pages), qPrintable(u"%1 bit/s, ECM %2"_qs.arg(speed).arg(ecm)));
                QCOMPARE(recording.sender, "ALPHA 1");
                QCOMPARE(recording.speed, speed);
                QVERIFY(recording.notes.empty());
            }
        }
    }

    void readsAPageOfSeveralBlocksWithRepeats() {
        const std::vector pages{ccittPage(4)};
        Circuit circuit;
        circuit.loss = 0.002;
        circuit.near.send(1, pages);
        QVERIFY(circuit.settle() && circuit.near.called.size() == 1 &&
                circuit.near.called[0].call.repeats > 0);
        QVERIFY(holds(must(decodeWav(asOctets(senderOnly(circuit)))), pages));
    }

    void readsAStereoRecordingAtAnotherRate() {
        const std::vector pages{mediumPage(1).rows(150, 200)};
        Circuit circuit;
        circuit.near.send(1, pages);
        QVERIFY(circuit.settle());
        QVERIFY(holds(must(decodeWav(asOctets(bothAt(22050, circuit)))), pages));
    }

    void correctsLevelOffsetAndChannels() {
        struct Flaws {
            /// Of the sender in each channel, and of the answerer in the last.
            std::vector<double> gains;
            double answerer = 0;
            double offset = 0;
            double hiss = 0;
        };
        const std::vector pages{ccittPage(1).rows(300, 700), ccittPage(2).rows(500, 200)};
        for (const bool ecm : {false, true}) {
            for (const int speed : {9600, 14400}) {
                Circuit circuit({"ALPHA", ecm, speed});
                circuit.near.send(1, pages);
                QVERIFY(circuit.settle());
                int row = 0;
                for (const Flaws& flaws : std::vector<Flaws>{{{0.25}},
                                                             {{0.02}},
                                                             {{3}},
                                                             {{1}, 0, 3000},
                                                             {{0.1}, 1},
                                                             {{0.25, 0}, 0.25, -800},
                                                             {{0, 0.25}},
                                                             {{1, -1}},
                                                             {{1}, 0, 0, 120}}) {
                    std::minstd_rand random(1);
                    Samples frames;
                    for (std::size_t at = 0; at < circuit.near.spoken.size(); ++at) {
                        for (const double gain : flaws.gains)
                            frames.push_back(static_cast<std::int16_t>(
                                std::lround(gain * circuit.near.spoken[at] + flaws.offset +
                                            flaws.hiss * (static_cast<double>(random() % 201) / 100 - 1))));
                        frames.back() = static_cast<std::int16_t>(frames.back() +
                                                                  flaws.answerer * circuit.far.spoken[at]);
                    }
                    const Result<Recording> recording =
                        decodeWav(asOctets(wavOf(frames, {.samplerate = 8000,
                                                          .channels = static_cast<int>(flaws.gains.size()),
                                                          .format = SF_FORMAT_PCM_16})));
                    QVERIFY2(recording && holds(*recording, pages) && recording->notes.empty(),
                             qPrintable(u"row %1, %2 bit/s, ECM %3"_qs.arg(row).arg(speed).arg(ecm)));
                    ++row;
                }
            }
        }
    }

    void whateverADropoutCostsIsNamed() {
        const std::vector pages{ccittPage(4).rows(300, 200), ccittPage(4).rows(600, 200),
                                ccittPage(4).rows(900, 200)};
        for (const bool ecm : {false, true}) {
            Circuit circuit({"ALPHA", ecm});
            circuit.near.send(1, pages);
            QVERIFY(circuit.settle());
            const Samples whole = circuit.near.spoken;
            int damaged = 0;
            for (std::size_t start = 0; start + sampleRate < whole.size(); start += sampleRate * 3 / 4) {
                circuit.near.spoken = whole;
                std::fill_n(&circuit.near.spoken[start], sampleRate / 2, 0);
                const Result<Recording> recording = decodeWav(asOctets(senderOnly(circuit)));
                if (!recording || holds(*recording, pages))
                    continue;
                ++damaged;
                QVERIFY2(!recording->notes.empty(), qPrintable(u"sample %1, ECM %2"_qs.arg(start).arg(ecm)));
            }
            QVERIFY(damaged > 10);
        }
    }

    void keepsWhatCameBeforeTheRecordingStopped() {
        const fax::Page page = ccittPage(4);
        for (const bool ecm : {false, true}) {
            Circuit circuit({"ALPHA", ecm});
            circuit.near.send(1, {page});
            circuit.runUntil([] { return false; }, std::chrono::seconds(30));
            const Recording recording = must(decodeWav(asOctets(senderOnly(circuit))));
            const fax::Page& part = recording.pages.at(0).page;
            QCOMPARE(recording.notes.size(), 2U);
            QVERIFY(recording.notes[0].starts_with("Page 1 breaks off after"));
            QVERIFY(part.height() > 400 && part.height() < page.height());
            QVERIFY(samePels(part.rows(0, 400), page.rows(0, 400)));
        }
    }

    void aDamagedFileGivesNoWrongPage() {
        const std::vector pages{ccittPage(1).rows(300, 60)};
        Circuit circuit;
        circuit.near.send(1, pages);
        QVERIFY(circuit.settle());
        const QByteArray whole = senderOnly(circuit);
        const qsizetype header = whole.indexOf("data") + 8;
        std::vector<QByteArray> damaged;
        for (qsizetype at = 0; at < header; ++at) {
            damaged.push_back(whole.left(at));
            for (const char octet : {'\x00', '\xFF'})
                if (whole[at] != octet)
                    damaged.push_back(QByteArray(whole).replace(at, 1, QByteArray(1, octet)));
        }
        int read = 0;
        for (const QByteArray& file : damaged) {
            const Result<Recording> recording = decodeWav(asOctets(file));
            QVERIFY2(!recording || holds(*recording, pages), file.left(header).toHex().constData());
            read += recording ? 1 : 0;
        }
        QVERIFY(read > 0 && read < std::ssize(damaged) - header);
    }

    void anyOctetsMayBeSamples() {
        for (const int format : {SF_FORMAT_FLOAT, SF_FORMAT_DOUBLE, SF_FORMAT_PCM_24, SF_FORMAT_IMA_ADPCM}) {
            QByteArray file = wavOf(Samples(22050), {.samplerate = 11025, .channels = 2, .format = format});
            const qsizetype header = file.indexOf("data") + 8;
            // Among random floats are infinities and NaNs.
            file = file.left(header) + toByteArray(randomOctets(file.size() - header, format));
            VERIFY_FAILS(decodeWav(asOctets(file)), "no Group 3 call");
        }
    }

    void saysWhatIsWrongWithOtherFiles() {
        VERIFY_FAILS(decodeWav(asOctets(QByteArray("RIFF....WAVEnothing"))), "not a readable WAV");
        VERIFY_FAILS(decodeWav(asOctets(wavOf(
                         Samples(8000), {.samplerate = 8000, .channels = 1, .format = SF_FORMAT_PCM_16}))),
                     "no Group 3 call");
        VERIFY_FAILS(decodeWav(asOctets(wavOf(
                         Samples(10), {.samplerate = 4000, .channels = 1, .format = SF_FORMAT_PCM_16}))),
                     "samples a second");
    }
};

WILCO_TEST(RecordingTest)
#include "recording_test.moc"
