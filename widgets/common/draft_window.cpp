#include "widgets/common/draft_window.h"

#include "core/station/mailbox/drafting.h"
#include "core/station/mailbox/mailbox.h"
#include "core/station/outbound/sending.h"
#include "widgets/common/controls.h"
#include "widgets/common/fitting.h"
#include "widgets/common/refresher.h"
#include "widgets/common/tab_focus.h"

#include <QCloseEvent>

namespace wilco::widgets {
namespace {

std::optional<store::MessageId> draftIn(const std::atomic<qint64>& slot) {
    const qint64 id = slot;
    return id == 0 ? std::nullopt : std::optional(store::MessageId{id});
}

} // namespace

DraftWindow::DraftWindow(Workspace& workspace, std::optional<store::MessageId> saved)
    : m_workspace(workspace),
      m_saved(std::make_shared<std::atomic<qint64>>(static_cast<qint64>(saved.value_or(store::MessageId())))),
      m_urgent(new Notice(u"urgentWhileWriting"_qs)) {
    watchForUrgentTraffic();
    setWindowFlag(Qt::Window);
    setAttribute(Qt::WA_DeleteOnClose);
    m_autosave.setSingleShot(true);
    m_autosave.setInterval(std::chrono::seconds(2));
    connect(&m_autosave, &QTimer::timeout, this, [this] { save(false); });
    viewAction(this, u"sendDraft"_qs, {}, tr("Send"), Qt::CTRL | Qt::Key_Return, [this] { send(); });
    viewAction(this, u"saveDraft"_qs, {}, tr("Save the draft"), QKeySequence::Save, [this] { save(false); });
    viewAction(this, u"closeDraft"_qs, {}, tr("Close, and keep the draft"), Qt::CTRL | Qt::Key_W,
               [this] { close(); });
}

void DraftWindow::watchForUrgentTraffic() {
    m_urgent->setParent(this); // It lies over the foot of the window, so that nothing moves.
    m_urgent->hide();
    elideToFit(m_urgent->findChildren<QLabel*>().constLast());
    watchStore(
        m_workspace.station, this,
        [opened = utcNow()](station::Context& context) -> Result<QString> {
            for (const store::Alarm& alarm : store::listAlarms(context.db(), {.limit = 50}))
                if (alarm.kind == store::AlarmKind::Flash && alarm.time >= opened)
                    return alarm.text.simplified();
            return QString();
        },
        [this](const QString& text) {
            m_urgent->say(Tone::Bad, text);
            placeUrgentNotice();
        });
}

void DraftWindow::placeUrgentNotice() {
    const int tall = m_urgent->sizeHint().height();
    m_urgent->setGeometry(width() / 5, height() - tall - 6, width() * 2 / 5, tall);
    m_urgent->raise();
}

void DraftWindow::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    placeUrgentNotice();
}

std::optional<store::MessageId> DraftWindow::savedAs() const {
    return draftIn(*m_saved);
}

station::Draft DraftWindow::wholeDraft() const {
    station::Draft whole = draft();
    whole.leastClassification = m_leastClassification;
    return whole;
}

void DraftWindow::touch() {
    m_unsaved = true;
    if (!m_autosave.isActive())
        m_autosave.start();
}

void DraftWindow::save(bool thenClose) {
    m_autosave.stop();
    if (isBlank() && !savedAs())
        return;
    m_unsaved = false;
    m_workspace.station.command(
        this,
        [draft = wholeDraft(), slot = m_saved](station::Context& context) {
            return station::saveDraft(context, draft, draftIn(*slot)).map([&](store::MessageId id) {
                *slot = static_cast<qint64>(id);
            });
        },
        [this, thenClose, before = m_saved->load()](const Result<>& saved) {
            setEnabled(isEnabled() || thenClose);
            if (!saved) {
                *m_saved = before; // A number that was rolled back may be given to another draft.
                m_unsaved = true;
                refused(saved.error());
            } else if (thenClose) {
                Q_EMIT m_workspace.remark(tr("The message was kept in Drafts."));
                finish();
            }
        });
}

void DraftWindow::send() {
    if (!isEnabled() || !isReady())
        return;
    m_autosave.stop();
    const station::Draft outgoing = wholeDraft();
    const QPointer focused = focusWidget();
    setEnabled(false);
    m_workspace.station.command(
        this,
        [outgoing, slot = m_saved](station::Context& context) {
            return station::send(context, outgoing, draftIn(*slot));
        },
        [this, focused](const Result<store::MessageId>& queued) {
            setEnabled(true);
            if (queued) {
                Q_EMIT m_workspace.queued(*queued);
                return finish();
            }
            if (focused)
                focused->setFocus();
            touch();
            refused(queued.error());
        });
}

void DraftWindow::discard() {
    const auto drop = [this] {
        m_workspace.station.command(
            this,
            [slot = m_saved](station::Context& context) {
                const auto id = draftIn(*slot);
                return id ? station::moveMessages(context, {*id}, store::folder::trash) : Result<>();
            },
            [](const Result<>&) {});
        finish();
    };
    if (isBlank())
        drop();
    else
        confirm(this, tr("Discard this message?"), tr("Discard"), drop);
}

void DraftWindow::finish() {
    m_autosave.stop();
    m_unsaved = false;
    close();
}

void DraftWindow::closeEvent(QCloseEvent* event) {
    if (!m_unsaved || (isBlank() && !savedAs()))
        return event->accept();
    // It goes only once the draft is safe, so that a store fault cannot swallow it.
    event->ignore();
    if (isEnabled()) {
        save(true);
        setEnabled(false);
    }
}

bool DraftWindow::focusNextPrevChild(bool next) {
    orderTabsByLayout(this); // A form's controls come and go, and Qt puts new ones last.
    return moveTabFocus(this, next);
}

void DraftWindow::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Cancel))
        close();
    else
        QWidget::keyPressEvent(event);
}

} // namespace wilco::widgets

#include "moc_draft_window.cpp"
