#include "core/station/directory/answer_now.h"

#include "core/links/line_condition.h"
#include "core/station/directory/directory.h"
#include "core/store/answer_requests.h"

namespace wilco::station {

Result<> askToAnswer(Context& context, const QString& link, const links::LinkStatus& status) {
    const QString name = WILCO_TRY(getLink(context, link)).name;
    const std::optional<bool> canAnswer = links::LineCondition::of(status.monitor).canAnswer;
    if (!canAnswer)
        return failWith(ErrorCode::Refused,
                        StationText::tr("Link %1 is not open, or is not one that takes calls.").arg(name));
    if (!*canAnswer)
        return failWith(ErrorCode::Refused,
                        StationText::tr("A call is already under way on link %1.").arg(name));
    store::putAnswerRequest(context.db(), name, context.now());
    return {};
}

bool mustAnswer(Context& context, const QString& link, const links::LinkStatus& status) {
    // No caller waits for longer (T.30's T0), so an older request is left from an engine that stopped.
    constexpr std::chrono::seconds longestWait{60};
    if (!links::LineCondition::of(status.monitor).canAnswer.has_value())
        return false;
    const std::optional<UtcTime> asked = store::takeAnswerRequest(context.db(), link);
    return asked && std::chrono::abs(context.now() - *asked) < longestWait;
}

} // namespace wilco::station
