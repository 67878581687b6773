#pragma once

#include "core/engine/station.h"
#include "core/io/ports/live_line.h"
#include "core/tools/exercise/scenario.h"

#include <QDir>
#include <QTemporaryDir>
#include <map>

namespace wilco::exercise {

/// The name of a unit's entry in the trainee's address book, or of the trainee's in the unit's: "BRAVO-HF".
QString entryName(const QString& name, const Party& unit, Way way);

/// A real station for the trainee and for each unit, joined on loopback, in folders that go when it does.
class LoopbackNet {
public:
    /// With `keepIn`, the trainee's station is made in that folder, and stays.
    Result<> open(const Scenario& scenario, const QString& keepIn);

    [[nodiscard]] station::Station& trainee() const { return *m_trainee; }
    [[nodiscard]] station::Station& unit(const QString& name) const { return *m_units.at(name); }
    /// At both of its ends: "net", "hf", "fax", and for further units "hf-charlie" and so on.
    [[nodiscard]] QString linkName(const QString& unit, Way way) const { return m_linkNames.at({unit, way}); }
    /// The simulated lines under the Mode VI links, by link name.
    [[nodiscard]] QMap<QString, ports::LiveLine*> lines() const;

private:
    struct Side;

    Result<> join(const Scenario& scenario, const Party& unit, Way way, Side& trainee, Side& far);
    [[nodiscard]] static Result<std::unique_ptr<station::Station>>
    start(const Scenario& scenario, const Party& party, const Side& side, const QString& folder);

    QTemporaryDir m_folders{QDir::tempPath() + u"/wilco-exercise-XXXXXX"_qs};
    std::map<std::pair<QString, Way>, QString> m_linkNames;
    std::map<QString, std::unique_ptr<ports::LiveLine>> m_lines;
    std::map<QString, std::unique_ptr<station::Station>> m_units;
    std::unique_ptr<station::Station> m_trainee;
};

} // namespace wilco::exercise
