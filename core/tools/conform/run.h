#pragma once

#include "core/tools/conform/operator.h"
#include "core/tools/conform/report.h"
#include "core/tools/conform/wire.h"

#include <functional>

namespace wilco::conform {

/// Each may be left out.
struct Attendants {
    /// Without one, the cases that need the target's operator are skipped.
    Operator* farOperator = nullptr;
    /// After each case. An answer that comes late can still turn a pass into a failure in the report.
    std::function<void(const CaseResult& result, int done, int total)> progress;
    std::function<bool()> stopped;
};

Result<> checkOptions(const Options& options);

/// Returns when the run is over.
Report run(Wire& wire, const Options& options, const Attendants& attendants = {});

} // namespace wilco::conform
