#pragma once

#include "core/base/line/line.h"
#include "core/io/ports/stream_port.h"

#include <array>

namespace wilco::ports {

/// A simulated duplex line on the real clock, between whoever connects to its two listening ends.
class LiveLine : public QObject {
    Q_OBJECT
public:
    LiveLine(const line::Conditions& conditions, std::uint64_t seed, QObject* parent = nullptr);

    /// Each is HOST:PORT; port 0 takes any free one.
    Result<> listen(const QString& first, const QString& second);

    /// End 0 or 1, after listen(). `end(0).endpoint().address` is where to connect.
    [[nodiscard]] const StreamPort& end(std::size_t index) const { return *m_ends.at(index); }

    /// What the line has done to the bits that entered at that end.
    [[nodiscard]] const line::NoiseCounters& counters(std::size_t index) const {
        return m_lines.at(index).counters();
    }

    [[nodiscard]] const line::Conditions& conditions() const { return m_lines[0].conditions(); }
    void setConditions(const line::Conditions& conditions);

signals:
    void endChanged(std::size_t index);

private:
    void carry();

    std::array<line::Line, 2> m_lines;
    std::array<std::unique_ptr<StreamPort>, 2> m_ends;
    QTimer m_wake{this};
};

} // namespace wilco::ports
