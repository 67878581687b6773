#pragma once

#include "widgets/forms/form_editor.h"

#include <QTextBrowser>
#include <QTimer>

namespace wilco::widgets {

/// A form as its recipient will read it: packed into bits, and read out of them again.
class ReadBack : public QTextBrowser {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::ReadBack)
public:
    explicit ReadBack(const forms::FormEditor& editor);

    /// Waits for a pause in the typing.
    void refresh() { m_pause.start(); }

private:
    void typeset();

    const forms::FormEditor& m_editor;
    QTimer m_pause;
};

} // namespace wilco::widgets
