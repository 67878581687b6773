#pragma once

#include "core/tools/conform/trial.h"

namespace wilco::conform {

/// A case's paragraph in each revision; empty where the revision has no such rule.
struct Paragraphs {
    std::string_view b, c, d1;

    [[nodiscard]] std::string_view in(header::Revision revision) const {
        return revision == header::Revision::B ? b : revision == header::Revision::C ? c : d1;
    }
};

constexpr Paragraphs everywhere(std::string_view paragraph) {
    return {paragraph, paragraph, paragraph};
}

constexpr Paragraphs sinceC(std::string_view paragraph) {
    return {{}, paragraph, paragraph};
}

constexpr Paragraphs onlyD1(std::string_view paragraph) {
    return {{}, {}, paragraph};
}

enum class Attendance { Unattended, NeedsOperator };

/// The texts are those of CaseResult.
struct Case {
    /// Within its group.
    std::string_view name;
    Paragraphs paragraphs;
    std::string rule;
    std::string fix;
    std::function<void(Trial&)> run;
    std::string_view reading;
    Attendance attendance = Attendance::Unattended;
};

std::vector<Case> headerCases();
std::vector<Case> acknowledgmentCases();
std::vector<Case> segmentCases();
/// Of the group Acknowledgments. They go over all that came before them.
std::vector<Case> wholeRunCases();

/// Units that are neither end of the test, by URNs near the top of the range.
std::vector<header::Address> otherUnits(const Trial& trial, std::size_t count);
/// A forwarded message that holds `original`.
header::Pdu forwarding(Trial& trial, const header::Pdu& original);

} // namespace wilco::conform
