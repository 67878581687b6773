#include "core/tools/demo/demonstration.h"

namespace wilco::demo {

Result<std::unique_ptr<Demonstration>> Demonstration::start(const Pace& pace) {
    exercise::Scenario scenario = WILCO_TRY(exercise::readScenario(u":/exercises/demonstration.json"_qs));
    scenario.length = {};
    scenario.operation = header::Operation::Operation; // It shows the window as it is on a real watch.
    scenario.faxRate = pace.faxRate;
    scenario.units.first().thinking = pace.thinking;
    std::unique_ptr<Demonstration> demonstration(new Demonstration);
    WILCO_TRY(demonstration->setUp(scenario, {}));
    return demonstration;
}

} // namespace wilco::demo
