#pragma once

#include <optional>
#include <string>

namespace wilco::conform {

struct Prompt {
    std::string text;
    /// A question takes yes or no. Anything else is a task, which ends by itself when its traffic comes.
    bool isQuestion = false;
};

/// To a task, Yes means that it is done.
enum class Reply { Yes, No, Skip };

/// Whoever can work the target. None of these may wait, since the bench goes on listening meanwhile.
class Operator {
public:
    virtual ~Operator() = default;

    virtual void show(const Prompt& prompt) = 0;
    virtual std::optional<Reply> reply() = 0;
    virtual void dismiss() = 0;
};

} // namespace wilco::conform
