#include "widgets/composer/read_back.h"

#include "core/station/context/form_words.h"
#include "core/tools/exchange/typeset.h"
#include "widgets/common/theme.h"

#include <QScrollBar>

namespace wilco::widgets {

ReadBack::ReadBack(const forms::FormEditor& editor) : m_editor(editor) {
    setObjectName(u"readBack"_qs);
    setAccessibleName(tr("Read-back"));
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    setTabChangesFocus(true);
    document()->setDocumentMargin(10);
    document()->setUndoRedoEnabled(false);
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(120));
    m_pause.callOnTimeout(this, &ReadBack::typeset);
}

void ReadBack::typeset() {
    const vmf::Form& form = m_editor.form();
    const vmf::EncodedBody body = m_editor.encoded();
    QList<station::Line> lines;
    if (body.errors.empty())
        for (const vmf::Line& line : vmf::decodeBody(form, body.octets).lines)
            lines.append({station::labelOf(form, line), station::valueOf(form, line), line.depth});
    else
        for (const QString& label : m_editor.faultyLabels())
            lines.append({label, {}});
    const int scrolled = verticalScrollBar()->value();
    document()->clear();
    exchange::typesetLines(*document(),
                           body.errors.empty() ? tr("The recipient will read") : tr("Still to fill in"),
                           lines, {inkOf(Tone::Quiet), ruleColor()});
    moveCursor(QTextCursor::Start);
    verticalScrollBar()->setValue(scrolled);
}

} // namespace wilco::widgets
