#pragma once

#include <rapidcheck.h>

#include <sstream>

namespace wilco::test {

/// Tries a RapidCheck property on the same `cases` inputs at every run. Gives the counterexample, or nothing.
template <typename Property>
std::string counterexample(int cases, Property&& property) {
    rc::detail::TestParams parameters;
    parameters.seed = 47001;
    parameters.maxSuccess = cases;
    const auto result =
        rc::detail::checkTestable(std::forward<Property>(property), rc::detail::TestMetadata(), parameters);
    std::ostringstream report;
    if (!result.template is<rc::detail::SuccessResult>())
        rc::detail::printResultMessage(result, report);
    return report.str();
}

} // namespace wilco::test
