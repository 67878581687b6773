#pragma once

#include "core/links/traffic.h"
#include "core/protocols/47001/header/codes.h"

namespace wilco::conform {

enum class Group { Header, Acknowledgments, Segments };

constexpr auto namesOf(Group) {
    using enum Group;
    return std::to_array<EnumName<Group>>(
        {{Header, "header"}, {Acknowledgments, "acknowledgments"}, {Segments, "segments"}});
}

enum class Verdict { Pass, Fail, Skipped };

constexpr auto namesOf(Verdict) {
    using enum Verdict;
    return std::to_array<EnumName<Verdict>>({{Pass, "pass"}, {Fail, "fail"}, {Skipped, "skipped"}});
}

struct Options {
    /// As the user named it, for the report.
    std::string target;
    std::uint32_t targetUrn = 0;
    std::uint32_t urn = 0;
    header::Revision revision = header::Revision::B;
    /// For each expected answer.
    Duration timeout = std::chrono::seconds(5);
    /// Empty for all.
    std::vector<Group> only;
};

struct CaseResult {
    std::string id;
    Group group = Group::Header;
    std::string paragraph;
    /// What the paragraph demands, in our words.
    std::string rule;
    /// What the target's author should change if the case fails.
    std::string fix;
    /// Where the standard leaves room, or our reading of it is inferred.
    std::string reading;

    Verdict verdict = Verdict::Pass;
    std::string expected;
    std::string came;
    /// Why it was skipped, or something that is allowed but worth knowing.
    std::string note;
    /// Places in Report::frames: all that passed during the case, and the one that decided it.
    std::vector<qsizetype> frames;
    std::optional<qsizetype> deciding;
    Duration took{};
};

struct Report {
    Options options;
    UtcTime started;
    Duration took{};
    bool reachable = true;
    /// So the cases that need a message to be taken were skipped.
    bool refusesFiles = false;
    /// Why the run did not begin, or did not reach its end.
    std::string problem;
    std::vector<CaseResult> results;
    /// The capture of the run.
    QList<links::Frame> frames;

    [[nodiscard]] int count(Verdict verdict) const {
        return static_cast<int>(std::ranges::count(results, verdict, &CaseResult::verdict));
    }
    /// What follows the tally, with a space before it; empty if the tally says it all.
    [[nodiscard]] const char* caveat() const {
        return refusesFiles
                   ? " The target took none of the bench's files, so how it takes a message is untested."
                   : "";
    }
    [[nodiscard]] bool passed() const { return problem.empty() && count(Verdict::Fail) == 0; }
};

} // namespace wilco::conform
