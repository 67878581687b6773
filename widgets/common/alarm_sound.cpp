#include "widgets/common/alarm_sound.h"

#include <QApplication>
#include <QDataStream>
#include <QDir>
#include <QStandardPaths>

#include <cmath>
#include <numbers>

namespace wilco::widgets {
namespace {

/// A WAV file of 16-bit mono. Flash is a quick high warble; any other alarm is two falling notes.
QByteArray waveOf(AlarmSound::Tune tune) {
    constexpr qint32 rate = 22'050;
    constexpr double amplitude = 16'000;
    constexpr double fadeSamples = 200; // Without a fade each note would click.
    const bool flash = tune == AlarmSound::Tune::Flash;
    const QList<double> hertz =
        flash ? QList<double>{988, 1319, 988, 1319, 988, 1319} : QList<double>{784, 587};
    const qint32 noteSamples = flash ? rate / 7 : rate / 4;
    const auto octets = static_cast<qint32>(2 * hertz.size() * noteSamples);

    QByteArray wave;
    QDataStream out(&wave, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out.writeRawData("RIFF", 4);
    out << 36 + octets;
    out.writeRawData("WAVEfmt ", 8);
    out << qint32{16} << qint16{1} << qint16{1} << rate << 2 * rate << qint16{2} << qint16{16};
    out.writeRawData("data", 4);
    out << octets;
    for (const double note : hertz) {
        for (qint32 sample = 0; sample < noteSamples; ++sample) {
            const double fade = std::min(1.0, std::min(sample, noteSamples - sample) / fadeSamples);
            out << static_cast<qint16>(amplitude * fade *
                                       std::sin(2 * std::numbers::pi * note * sample / rate));
        }
    }
    return wave;
}

} // namespace

AlarmSound::AlarmSound() : m_file(QDir::temp().filePath(u"wilco-XXXXXX.wav"_qs)) {
    m_player.setStandardOutputFile(QProcess::nullDevice());
    m_player.setStandardErrorFile(QProcess::nullDevice());
    connect(&m_player, &QProcess::finished, this, [this](int code, QProcess::ExitStatus status) {
        playerEnded(code == 0 && status == QProcess::NormalExit);
    });
    connect(&m_player, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            playerEnded(false);
    });
    // A player whose sound server is stuck must not silence every later alarm.
    m_watchdog.setSingleShot(true);
    m_watchdog.setInterval(std::chrono::seconds(4));
    m_watchdog.callOnTimeout(&m_player, &QProcess::kill);
}

AlarmSound::~AlarmSound() {
    m_player.disconnect(this);
    m_player.kill();
    m_player.waitForFinished();
}

QStringList AlarmSound::players() {
    QStringList found;
    for (const QString& name : {u"pw-play"_qs, u"paplay"_qs, u"aplay"_qs})
        if (const QString path = QStandardPaths::findExecutable(name); !path.isEmpty())
            found.append(path);
    return found;
}

void AlarmSound::play(Tune tune) {
    if (m_player.state() != QProcess::NotRunning) {
        m_next = std::max(m_next.value_or(tune), tune);
        return;
    }
    m_untried = players();
    const QByteArray wave = waveOf(tune);
    if (m_untried.isEmpty() || !(m_file.isOpen() || m_file.open()) || !m_file.resize(0) || !m_file.seek(0) ||
        m_file.write(wave) != wave.size() || !m_file.flush())
        m_untried.clear();
    tryNextPlayer();
}

void AlarmSound::tryNextPlayer() {
    if (m_untried.isEmpty())
        return QApplication::beep();
    m_watchdog.start();
    m_player.start(m_untried.takeFirst(), {m_file.fileName()});
}

void AlarmSound::playerEnded(bool played) {
    m_watchdog.stop();
    if (!played)
        tryNextPlayer();
    if (const std::optional<Tune> next = std::exchange(m_next, std::nullopt))
        play(*next);
}

} // namespace wilco::widgets
