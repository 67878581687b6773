#include "tests/core/protocols/group3/class1_modem.h"

// The level of the modem's transmit buffer is not in spandsp's public interface.
#define SPANDSP_EXPOSE_INTERNAL_STRUCTURES
#include <spandsp.h>

namespace wilco::test {

Class1Modem::Class1Modem() {
    const auto toProgram = [](at_state_t*, void* terminal, const std::uint8_t* octets, std::size_t count) {
        static_cast<PseudoTerminal*>(terminal)->write(
            {reinterpret_cast<const char*>(octets), static_cast<qsizetype>(count)});
        return 0;
    };
    const auto control = [](t31_state_t*, void* dialled, int operation, const char*) {
        *static_cast<bool*>(dialled) |= operation == AT_MODEM_CONTROL_CALL;
        return 0;
    };
    m_modem = {t31_init(nullptr, toProgram, &m_terminal, control, &m_dialled, nullptr, nullptr), t31_free};
    t31_set_transmit_on_idle(m_modem.get(), 1);
}

group3::Samples Class1Modem::exchange(group3::Samples heard) {
    m_unread += m_terminal.read();
    const int room = T31_TX_BUF_LEN / 2 - (m_modem->tx.in_bytes - m_modem->tx.out_bytes);
    const qsizetype count = std::clamp<qsizetype>(room, 0, m_unread.size());
    if (count > 0) {
        t31_at_rx(m_modem.get(), m_unread.constData(), static_cast<int>(count));
        m_unread.remove(0, count);
    }
    if (std::exchange(m_dialled, false))
        t31_call_event(m_modem.get(), AT_CALL_EVENT_CONNECTED);
    const auto length = static_cast<int>(heard.size());
    t31_rx(m_modem.get(), heard.data(), length);
    group3::Samples spoken(heard.size());
    t31_tx(m_modem.get(), spoken.data(), length);
    return spoken;
}

} // namespace wilco::test
