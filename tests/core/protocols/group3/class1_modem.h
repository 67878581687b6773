#pragma once

#include "core/protocols/group3/audio.h"
#include "tests/support/pseudo_terminal.h"

#include <memory>

struct t31_state_s;

namespace wilco::test {

/// spandsp's T.31 modem on a pseudo-terminal, through which a fax program reaches an audio circuit.
class Class1Modem {
public:
    Class1Modem();

    [[nodiscard]] const QString& device() const { return m_terminal.device(); }

    /// Takes what the program has written, and gives as much audio as it is given.
    group3::Samples exchange(group3::Samples heard);

private:
    PseudoTerminal m_terminal;
    std::shared_ptr<t31_state_s> m_modem;
    QByteArray m_unread;
    bool m_dialled = false;
};

} // namespace wilco::test
