#pragma once

#include <QtGlobal>

namespace wilco::links {

/// A Link that takes calls, and that the operator can tell to answer. LineCondition::canAnswer says when.
class Answerable {
public:
    Answerable() = default;
    virtual ~Answerable() = default;
    Q_DISABLE_COPY_MOVE(Answerable)

    virtual void answerNow() = 0;
};

} // namespace wilco::links
