#include "core/station/context/stamps.h"

#include "core/store/deliveries.h"

namespace wilco::station {

Result<header::Stamp> takeStamp(Context& context, UtcTime notBefore) {
    for (auto second = std::chrono::floor<std::chrono::seconds>(std::max(context.now(), notBefore));;
         second += std::chrono::seconds(1)) {
        const header::Dtg dtg = WILCO_TRY(header::Dtg::fromTime(second));
        const int earlier = store::useStamp(context.db(), second);
        if (earlier <= header::maxDtgExtension)
            return header::Stamp{dtg, earlier == 0 ? std::nullopt
                                                   : std::optional(static_cast<std::uint16_t>(earlier))};
    }
}

std::optional<header::Stamp> UnstoredStamps::take(UtcTime now) {
    const auto second = std::chrono::floor<std::chrono::seconds>(now);
    if (std::exchange(m_second, second) != second)
        m_left = header::maxDtgExtension;
    const Result<header::Dtg> dtg = header::Dtg::fromTime(second);
    if (!dtg || m_left == 0)
        return std::nullopt;
    return header::Stamp{*dtg, m_left--};
}

} // namespace wilco::station
