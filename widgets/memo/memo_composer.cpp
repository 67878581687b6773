#include "widgets/memo/memo_composer.h"

#include "core/protocols/memo/functions.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/station/outbound/sending.h"
#include "core/tools/exchange/input.h"
#include "widgets/common/addressee_edit.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/marking_banner.h"
#include "widgets/common/notes_strip.h"
#include "widgets/composer/handling_panel.h"
#include "widgets/memo/attachment_list.h"
#include "widgets/memo/memo_fields.h"

#include <QDropEvent>
#include <QFormLayout>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScrollArea>

namespace wilco::widgets {
namespace {

using memo::FieldId;
using station::Context;
using station::Draft;

/// What the draft is laid over, in a sentence; and the text of what goes with it unchanged.
std::pair<QString, QString> describeMemoBase(const station::MemoExtras& extras) {
    constexpr qsizetype maxShown = 64 * 1024;
    const memo::Memo base = memo::Memo::decode(asOctets(extras.base)).value_or(memo::Memo());
    if (extras.finished)
        return {MemoComposer::tr("This finished memo goes as it is, with whatever you add."),
                toQString(realisationOf(base)).left(maxShown)};
    if (const auto originals = base.originals(); !originals.empty())
        return {reissueOf(base) == memo::Reissue::Assignment
                    ? MemoComposer::tr(
                          "Assignment: the original goes untouched, to the To addressees for action.")
                    : MemoComposer::tr("Redistribution: the original goes untouched."),
                toQString(realisationOf(originals.front())).left(maxShown)};
    return {base.has(FieldId::Obsoletes) ? MemoComposer::tr("This memo will mark the earlier one obsolete.")
                                         : extras.note,
            {}};
}

} // namespace

MemoComposer::MemoComposer(Workspace& workspace, const Draft& draft, std::optional<store::MessageId> saved)
    : DraftWindow(workspace, saved), m_loaded(station::MemoExtras::of(draft)), m_marking(new MarkingBanner),
      m_to(new AddresseeEdit(workspace.station, u"to"_qs)),
      m_cc(new AddresseeEdit(workspace.station, u"cc"_qs)), m_subject(named(u"subject"_qs, new QLineEdit)),
      m_handling(new HandlingPanel), m_showFields(pushButton(u"moreFields"_qs, tr("More &fields"))),
      m_fields(new MemoFields(workspace.station)), m_text(named(u"memoText"_qs, new QPlainTextEdit)),
      m_purpose(new Notice(u"memoPurpose"_qs)), m_original(named(u"memoOriginal"_qs, new QPlainTextEdit)),
      m_attachments(new AttachmentList(workspace, AttachmentList::Use::Composing)), m_draftNotes(draft.notes),
      m_notes(new NotesStrip), m_notice(new Notice(u"composerNotice"_qs)),
      m_size(named(u"size"_qs, plainLabel({}, Tone::Quiet))),
      m_reviewer(new Refresher(workspace.station, this, [this] { review(); })) {
    setObjectName(u"memoComposer"_qs);
    setWindowTitle(tr("New memo"));
    setAcceptDrops(true);
    m_text->setAccessibleName(tr("Text"));
    m_text->setPlaceholderText(m_text->accessibleName());
    m_text->setAcceptDrops(false); // A file that is dropped on it is attached.
    m_original->setAccessibleName(tr("Original memo"));
    m_original->setReadOnly(true);
    m_original->hide();
    for (QPlainTextEdit* edit : {m_text, m_original}) {
        edit->setTabChangesFocus(true);
        edit->setMinimumHeight(4 * fontMetrics().height());
        edit->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    }
    auto* sheet = new QWidget;
    auto* inner = new QVBoxLayout(sheet);
    inner->setContentsMargins(12, 10, 12, 0);
    inner->setSpacing(6);
    inner->addLayout(makeHeading());
    inner->addWidget(m_fields);
    inner->addWidget(m_text, 1);
    inner->addWidget(m_purpose);
    inner->addWidget(m_original, 1);
    // With every field unfolded it is higher than a small screen.
    auto* scroller = new QScrollArea;
    scroller->setWidget(sheet);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    auto* foot = new QVBoxLayout;
    foot->setContentsMargins(12, 6, 12, 10);
    foot->setSpacing(6);
    foot->addWidget(m_attachments);
    foot->addWidget(m_notes);
    foot->addWidget(m_notice);
    foot->addLayout(makeFooter());
    QBoxLayout* column = tightColumn(this);
    column->addWidget(m_marking);
    column->addWidget(scroller, 1);
    column->addLayout(foot);
    load(draft);
    resize(112 * fontMetrics().horizontalAdvance(u'0'), 39 * fontMetrics().height());
    orderTabsByLayout(this);

    m_reviewDelay.setSingleShot(true);
    m_reviewDelay.setInterval(std::chrono::milliseconds(250));
    connect(&m_reviewDelay, &QTimer::timeout, m_reviewer, &Refresher::refresh);
    for (QLineEdit* edit : std::initializer_list<QLineEdit*>{m_to, m_cc, m_subject})
        connect(edit, &QLineEdit::textChanged, this, &MemoComposer::onEdit);
    connect(m_text, &QPlainTextEdit::textChanged, this, &MemoComposer::onEdit);
    connect(m_handling, &HandlingPanel::changed, this, &MemoComposer::onEdit);
    connect(m_fields, &MemoFields::changed, this, &MemoComposer::onEdit);
    connect(m_attachments, &AttachmentList::removed, this, &MemoComposer::onEdit);
    if (draft.to.isEmpty())
        m_to->setFocus();
    else
        (m_subject->text().isEmpty() ? static_cast<QWidget*>(m_subject) : m_text)->setFocus();
}

QLayout* MemoComposer::makeHeading() {
    m_cc->setPlaceholderText(tr("For information only; they do not acknowledge"));
    m_showFields->setCheckable(true);
    m_showFields->setFlat(true);
    m_showFields->setIcon(icon(u"down"_qs));
    m_showFields->setToolTip(tr("Bcc, Reply-To, dates and reminders, serial number, circulation and more"));
    m_fields->hide();
    connect(m_showFields, &QPushButton::toggled, this, [this](bool on) {
        m_fields->setVisible(on);
        m_showFields->setIcon(icon(on ? u"up"_qs : u"down"_qs));
    });
    auto* form = new QFormLayout;
    form->setSpacing(6);
    for (const auto& [label, edit] : {std::pair<QString, QLineEdit*>(tr("&To:"), m_to),
                                      {tr("&Cc:"), m_cc},
                                      {tr("&Subject:"), m_subject}}) {
        edit->setAccessibleName(QString(label).remove(u'&'));
        form->addRow(label, edit);
    }
    form->addRow(tr("&Handling:"), m_handling);
    return form;
}

QLayout* MemoComposer::makeFooter() {
    QPushButton* add = pushButton(u"attach"_qs, tr("&Attach…"));
    add->setIcon(icon(u"attach"_qs));
    add->setFlat(true);
    connect(add, &QPushButton::clicked, this, [this] {
        chooseFilesToOpen(this, tr("Attach a file"), {}, [this](const QStringList& paths) { attach(paths); });
    });
    QPushButton* drop = pushButton(u"discard"_qs, tr("Discard"));
    connect(drop, &QPushButton::clicked, this, &MemoComposer::discard);
    QPushButton* go = pushButton(u"send"_qs, tr("Send"), true);
    connect(go, &QPushButton::clicked, this, &MemoComposer::send);
    auto* row = new QHBoxLayout;
    row->addWidget(add);
    row->addWidget(m_showFields);
    row->addStretch();
    for (QWidget* control : std::initializer_list<QWidget*>{m_size, drop, go})
        row->addWidget(control);
    return row;
}

void MemoComposer::load(const Draft& draft) {
    m_to->setNames(draft.to);
    m_cc->setNames(draft.info);
    m_subject->setText(m_loaded.fields.value(FieldId::Subject).join(u' '));
    m_handling->load(draft);
    m_fields->load(m_loaded);
    m_showFields->setChecked(!m_fields->isEmpty()); // What will be sent is never out of sight.
    m_text->setPlainText(draft.text);
    m_attachments->setParts(station::attachmentsOf(draft));
    m_marking->setMarking(draft.classification);
    m_notes->setNotes(m_draftNotes);
    m_attachments->setMarking(draft.classification);
    describeBase();
}

void MemoComposer::describeBase() {
    inBackground(
        this, [extras = m_loaded] { return describeMemoBase(extras); },
        [this](const std::pair<QString, QString>& words) {
            m_purpose->say(Tone::Accent, words.first);
            m_original->setPlainText(words.second);
            m_original->setHidden(words.second.isEmpty());
        });
}

Draft MemoComposer::draft() const {
    Draft draft{.to = m_to->names(),
                .info = m_cc->names(),
                .text = m_text->toPlainText(),
                .parts = m_attachments->parts(),
                .notes = m_draftNotes};
    m_handling->store(draft);
    station::MemoExtras extras = m_loaded;
    m_fields->store(extras);
    const QString subject = m_subject->text().trimmed();
    extras.fields[FieldId::Subject] = subject.isEmpty() ? QStringList() : QStringList{subject};
    extras.storeIn(draft);
    return draft;
}

bool MemoComposer::isBlank() const {
    return m_subject->text().isEmpty() && m_text->document()->isEmpty() && m_attachments->parts().isEmpty() &&
           m_fields->isEmpty() && m_loaded.base.isEmpty();
}

bool MemoComposer::isReady() {
    m_tried = true;
    if (m_attaching > 0)
        m_notice->say(Tone::Warning, tr("An attachment is still being read."));
    if (!m_fields->isReadable())
        m_showFields->setChecked(true);
    return m_handling->isReadable() && m_fields->isReadable() && m_attaching == 0;
}

void MemoComposer::refused(const Error& error) {
    m_notice->say(error);
}

void MemoComposer::onEdit() {
    touch();
    Draft handled;
    m_handling->store(handled);
    m_marking->setMarking(handled.classification);
    m_attachments->setMarking(handled.classification);
    m_reviewDelay.start();
}

void MemoComposer::review() {
    m_reviewer->fetch([draft = draft()](Context& context) { return station::estimate(context, draft); },
                      [this](const Result<station::Estimate>& estimate) {
                          m_size->setText(estimate ? estimateText(*estimate) : QString());
                          m_notes->setNotes(estimate ? estimate->notes : m_draftNotes);
                          // Half a name or half a date is no fault until it is sent.
                          if (!estimate && ((m_tried && m_fields->isReadable()) ||
                                            estimate.error().code == ErrorCode::Refused ||
                                            estimate.error().code == ErrorCode::TooLarge))
                              m_notice->say(estimate.error());
                          else if (estimate && !estimate->changes.isEmpty())
                              m_notice->say(Tone::Accent,
                                            tr("Changed to fit the wire: %1").arg(estimate->changes));
                          else
                              m_notice->say(Tone::Bad, workspace().station.storeFault());
                      });
}

void MemoComposer::attach(const QStringList& paths) {
    ++m_attaching;
    inBackground(
        this,
        [paths]() -> Result<QList<Part>> {
            QList<Part> parts;
            for (const QString& path : paths)
                parts.append(WILCO_TRY(exchange::partFromFile(path)));
            return parts;
        },
        [this](const Result<QList<Part>>& parts) {
            --m_attaching;
            if (!parts)
                return showError(this, parts.error());
            m_attachments->setParts(m_attachments->parts() + *parts);
            onEdit();
        });
}

void MemoComposer::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->hasUrls() &&
                       std::ranges::all_of(event->mimeData()->urls(), &QUrl::isLocalFile));
}

void MemoComposer::dropEvent(QDropEvent* event) {
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        paths.append(url.toLocalFile());
    attach(paths);
}

} // namespace wilco::widgets

#include "moc_memo_composer.cpp"
