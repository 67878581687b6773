#pragma once

#include <QProcess>
#include <QTemporaryFile>
#include <QTimer>

#include <optional>

namespace wilco::widgets {

/// Plays a tone through the sound server's own player, which works alike under X11 and Wayland.
class AlarmSound : public QObject {
public:
    enum class Tune { Alarm, Flash };

    AlarmSound();
    ~AlarmSound() override;
    Q_DISABLE_COPY_MOVE(AlarmSound)

    /// Never waits. A tune that is asked for while another plays follows it.
    void play(Tune tune);

    /// Those of pw-play, paplay and aplay that are installed, in the order in which they are tried.
    static QStringList players();

private:
    void tryNextPlayer();
    void playerEnded(bool played);

    QTemporaryFile m_file;
    QProcess m_player;
    QTimer m_watchdog;
    QStringList m_untried;
    std::optional<Tune> m_next;
};

} // namespace wilco::widgets
