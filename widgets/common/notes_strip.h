#pragma once

#include "widgets/common/controls.h"

namespace wilco::widgets {

/// Shows what a reader left out or assumed, a note to a line. It is hidden while there are none.
class NotesStrip : public Notice {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::NotesStrip)
public:
    explicit NotesStrip(const QString& name = u"notes"_qs) : Notice(name) {
        addControl(m_more);
        connect(m_more, &QPushButton::clicked, this, [this] { inform(this, m_notes.join(u'\n')); });
        m_more->setAutoDefault(false);
    }

    void setNotes(const QStringList& notes) {
        constexpr qsizetype shownAtOnce = 4;
        m_notes = notes;
        m_more->setText(tr("All %1 notes…").arg(notes.size()));
        m_more->setVisible(notes.size() > shownAtOnce);
        say(Tone::Warning, notes.mid(0, shownAtOnce).join(u'\n'));
    }

private:
    QStringList m_notes;
    QPushButton* m_more = pushButton(u"allNotes"_qs, {});
};

} // namespace wilco::widgets
