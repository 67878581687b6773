#pragma once

#include "tests/support/pseudo_terminal.h"

#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <QTimer>

#include <sys/stat.h>

namespace wilco::test {

/// Two direwolf modems at 1200 bit/s that hear each other's audio in real time. They need no sound card and
/// open no network port. The audio moves only while this thread's events run.
class DirewolfPair {
public:
    DirewolfPair() {
        for (std::size_t index = 0; index < m_modems.size(); ++index)
            start(m_modems[index], m_folder.filePath(QString::number(index)));
        m_clock.start();
        m_carrier.callOnTimeout(&m_carrier, [this] { carry(); });
        m_carrier.start(20);
    }
    ~DirewolfPair() {
        for (Modem& modem : m_modems) {
            modem.process.kill();
            modem.process.waitForFinished();
            ::close(modem.air);
        }
    }
    Q_DISABLE_COPY_MOVE(DirewolfPair)

    [[nodiscard]] bool isReady() const {
        return log(0).contains("serial port KISS") && log(1).contains("serial port KISS");
    }
    /// The serial device of modem 0 or 1.
    [[nodiscard]] const QString& device(std::size_t index) const {
        return m_modems.at(index).cable.second.device();
    }
    /// What that modem has printed, which includes a line for each frame.
    [[nodiscard]] const QByteArray& log(std::size_t index) const { return m_modems.at(index).log; }

private:
    static constexpr qint64 sampleRate = 22050;

    struct Modem {
        NullModem cable;
        QProcess process;
        int air = -1;
        QByteArray log;
    };

    static void save(const QString& path, const QString& text) {
        QFile file(path);
        if (!file.open(QIODevice::WriteOnly) || file.write(text.toLocal8Bit()) < 0)
            qFatal("Cannot write %s.", qPrintable(path));
    }

    static void start(Modem& modem, const QString& stem) {
        const QString fifo = stem + u".air"_qs;
        ::mkfifo(qPrintable(fifo), S_IRUSR | S_IWUSR);
        modem.air = ::open(qPrintable(fifo), O_RDWR | O_NONBLOCK | O_CLOEXEC);
        save(stem + u".alsa"_qs,
             u"pcm.air { type file\n slave.pcm { type null }\n file \"%1\"\n format raw }\n"_qs.arg(fifo));
        save(stem + u".conf"_qs,
             u"ADEVICE stdin air\nARATE %1\nMYCALL N0CALL\nMODEM 1200\nKISSPORT 0\nAGWPORT 0\n"
             "SERIALKISS %2 9600\n"_qs.arg(QString::number(sampleRate), modem.cable.first.device()));
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"ALSA_CONFIG_PATH"_qs, stem + u".alsa"_qs);
        modem.process.setProcessEnvironment(environment);
        modem.process.setProcessChannelMode(QProcess::MergedChannels);
        modem.process.start(u"stdbuf"_qs,
                            {u"-oL"_qs, u"direwolf"_qs, u"-t"_qs, u"0"_qs, u"-c"_qs, stem + u".conf"_qs});
    }

    /// Each gets what the other has played, and silence for the rest.
    void carry() {
        const qint64 due = m_clock.elapsed() * sampleRate / 1000;
        const qint64 octets = 2 * (due - std::exchange(m_samples, due));
        for (std::size_t index = 0; index < m_modems.size(); ++index) {
            QByteArray audio(octets, 0);
            std::ignore = ::read(m_modems[index].air, audio.data(), audio.size());
            m_modems[1 - index].process.write(audio);
            m_modems[index].log += m_modems[index].process.readAll();
        }
    }

    QTemporaryDir m_folder;
    std::array<Modem, 2> m_modems;
    QElapsedTimer m_clock;
    qint64 m_samples = 0;
    QTimer m_carrier;
};

} // namespace wilco::test
