#include "core/group3/repeats.h"

#define SPANDSP_EXPOSE_INTERNAL_STRUCTURES
#include <spandsp.h>

namespace wilco::group3 {

void RepeatedCommands::onFrame(t30_state_t& t30, int controlField) {
    if (controlField == T30_TSI)
        return;
    if (controlField == m_command)
        t30.state = m_state;
    // The training check that follows DCS always has the long training sequence.
    if (controlField == T30_DCS)
        t30.short_train = 0;
    m_command =
        controlField == T30_DCS || controlField == T30_PPS ? std::optional(controlField) : std::nullopt;
    m_state = t30.state;
}

} // namespace wilco::group3
