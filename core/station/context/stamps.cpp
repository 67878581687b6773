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
    constexpr std::size_t secondsRemembered = 24 * 3600;
    if (m_left.size() >= secondsRemembered && !m_left.contains(second))
        m_left.erase(m_left.begin());
    std::uint16_t& left = m_left.try_emplace(second, header::maxDtgExtension).first->second;
    const Result<header::Dtg> dtg = header::Dtg::fromTime(second);
    if (!dtg || left == 0)
        return std::nullopt;
    return header::Stamp{*dtg, left--};
}

void UnstoredStamps::giveWay(Context& context) const {
    if (const auto second = std::chrono::floor<std::chrono::seconds>(context.now()); m_left.contains(second))
        store::useStampsUpTo(context.db(), second, header::maxDtgExtension + 1);
}

} // namespace wilco::station
