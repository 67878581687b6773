#include "widgets/composer/composer.h"

#include "core/station/context/receiver_watch.h"
#include "core/station/directory/directory.h"
#include "core/station/mailbox/drafting.h"
#include "core/station/outbound/sending.h"
#include "widgets/common/addressee_edit.h"
#include "widgets/common/controls.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/marking_banner.h"
#include "widgets/common/notes_strip.h"
#include "widgets/composer/body_editor.h"
#include "widgets/composer/handling_panel.h"
#include "widgets/forms/form_editor.h"

#include <QDropEvent>
#include <QFormLayout>
#include <QMenu>
#include <QMimeData>
#include <QScreen>

namespace wilco::widgets {

using station::Context;
using station::Draft;

/// What the station makes of the draft as it stands.
struct Composer::Review {
    QString toError;
    QString infoError;
    Result<station::Estimate> estimate;
    QList<store::Message> templates;
};

Composer::Composer(Workspace& workspace, const ComposerSetting& setting, const QList<BodyChoice>& choices,
                   const Draft& draft, std::optional<store::MessageId> saved)
    : DraftWindow(workspace, saved), m_marking(new MarkingBanner),
      m_to(new AddresseeEdit(workspace.station, u"to"_qs)),
      m_info(new AddresseeEdit(workspace.station, u"info"_qs)),
      m_toError(named(u"toError"_qs, plainLabel({}, Tone::Bad))), m_infoError(plainLabel({}, Tone::Bad)),
      m_handling(new HandlingPanel),
      m_body(new BodyEditor(setting.catalogue, choices,
                            {.name = setting.settings.name,
                             .livePosition =
                                 [&workspace, typed = setting.settings.position] {
                                     return station::ownPosition(typed, workspace.station.receiver());
                                 }})),
      m_notes(new NotesStrip), m_notice(new Notice(u"composerNotice"_qs)),
      m_size(named(u"size"_qs, plainLabel({}, Tone::Quiet))), m_templates(new QMenu(this)),
      m_reviewer(new Refresher(workspace.station, this, [this] { review(); })) {
    setObjectName(u"composer"_qs);
    setWindowTitle(tr("New message"));
    setAcceptDrops(true);
    auto* inner = new QVBoxLayout;
    inner->setContentsMargins(12, 10, 12, 10);
    inner->setSpacing(8);
    inner->addLayout(makeHeading());
    inner->addWidget(m_body, 1);
    inner->addWidget(m_notes);
    inner->addWidget(m_notice);
    inner->addLayout(makeFooter());
    QBoxLayout* column = tightColumn(this);
    column->addWidget(m_marking);
    column->addLayout(inner);
    const QSize roomy(128 * fontMetrics().horizontalAdvance(u'0'), 42 * fontMetrics().height());
    resize(roomy.boundedTo(screen()->availableSize() - QSize(8, 36)));
    orderTabsByLayout(this);

    m_reviewDelay.setSingleShot(true);
    m_reviewDelay.setInterval(std::chrono::milliseconds(250));
    connect(&m_reviewDelay, &QTimer::timeout, m_reviewer, &Refresher::refresh);
    load(draft);
    const auto edited = [this] {
        touch();
        onChange();
    };
    connect(m_to, &QLineEdit::textChanged, this, edited);
    connect(m_info, &QLineEdit::textChanged, this, edited);
    connect(m_handling, &HandlingPanel::changed, this, edited);
    connect(m_body, &BodyEditor::changed, this, edited);
    connect(m_body, &BodyEditor::failed, this, [this](const Error& error) { showError(this, error); });
    connect(m_body->findChild<forms::FormEditor*>(), &forms::FormEditor::positionWanted, &workspace,
            &Workspace::pickPosition);
    connect(m_to, &AddresseeEdit::offered, this, [this](const QStringList& units) {
        if (units.size() == 1 && m_to->text().isEmpty())
            m_to->propose(units);
    });
    for (AddresseeEdit* edit : {m_to, m_info})
        connect(edit, &QLineEdit::returnPressed, this,
                [this] { m_body->chooser()->setFocus(Qt::TabFocusReason); });
    if (!saved && !isBlank())
        touch();
    draft.to.isEmpty() ? m_to->setFocus() : m_body->begin();
}

QLayout* Composer::makeHeading() {
    auto* form = new QFormLayout;
    form->setSpacing(6);
    const auto addressees = [](const QString& label, AddresseeEdit* edit, QLabel* error) {
        auto* cell = new QWidget;
        QBoxLayout* column = tightColumn(cell);
        column->addWidget(edit);
        column->addWidget(error);
        column->addStretch();
        error->setWordWrap(true);
        error->hide();
        edit->setAccessibleName(QString(label).remove(u'&'));
        auto* caption = new QLabel(label);
        caption->setBuddy(edit);
        caption->setAlignment(Qt::AlignTop);
        caption->setContentsMargins(0, 4, 0, 0);
        return std::pair(caption, cell);
    };
    const auto [toCaption, toCell] = addressees(tr("&To:"), m_to, m_toError);
    const auto [infoCaption, infoCell] = addressees(tr("&Info:"), m_info, m_infoError);
    auto* row = new QHBoxLayout;
    row->addWidget(toCell, 1);
    row->addWidget(infoCaption);
    row->addWidget(infoCell, 1);
    form->addRow(toCaption, row);
    m_info->setPlaceholderText(tr("For information only; they do not acknowledge"));
    form->addRow(tr("&Handling:"), m_handling);
    form->addRow(tr("&Message:"), m_body->chooser());
    return form;
}

QLayout* Composer::makeFooter() {
    QPushButton* templates = pushButton(u"templates"_qs, tr("Temp&lates"));
    templates->setMenu(m_templates);
    connect(m_templates, &QMenu::aboutToShow, this, [this] {
        m_templates->clear();
        m_templates->addAction(icon(u"template"_qs), tr("Save as a template…"), this,
                               &Composer::saveTemplate);
        m_templates->addSeparator();
        for (const store::Message& row : std::as_const(m_templateRows))
            m_templates->addAction(plainCaption(row.subject), this, [this, id = row.id] {
                workspace().station.query(
                    this, [id](Context& context) { return station::loadDraft(context, id); },
                    [this](Result<Draft> chosen) {
                        if (!chosen)
                            return refused(chosen.error());
                        if (!isBlank()) // What is typed here is never overwritten.
                            return Q_EMIT workspace().compose(*chosen, std::nullopt);
                        chosen->to = chosen->to.isEmpty() ? m_to->names() : chosen->to;
                        load(*chosen);
                    });
            });
    });
    QPushButton* drop = pushButton(u"discard"_qs, tr("Discard"));
    QPushButton* go = pushButton(u"send"_qs, tr("Send"), true);
    go->setToolTip(QKeySequence(Qt::CTRL | Qt::Key_Return).toString(QKeySequence::NativeText));
    connect(drop, &QPushButton::clicked, this, &Composer::discard);
    connect(go, &QPushButton::clicked, this, &Composer::send);

    auto* row = new QHBoxLayout;
    row->addWidget(m_size, 1);
    row->addWidget(templates);
    row->addWidget(drop);
    row->addWidget(go);
    return row;
}

void Composer::load(const Draft& draft) {
    m_to->setNames(draft.to);
    m_info->setNames(draft.info);
    m_handling->load(draft);
    m_body->load(draft);
    m_draftNotes = draft.notes;
    onChange();
}

Draft Composer::draft() const {
    Draft draft{.to = m_to->names(), .info = m_info->names(), .notes = m_draftNotes};
    m_handling->store(draft);
    m_body->store(draft);
    return draft;
}

bool Composer::isBlank() const {
    return m_body->isBlank();
}

bool Composer::isReady() {
    m_tried = true;
    m_reviewer->refresh();
    const bool handled = m_handling->isReadable();
    return m_body->validate() && handled;
}

void Composer::refused(const Error& error) {
    m_notice->say(error);
}

void Composer::onChange() {
    const Draft present = draft();
    const station::MessageType& type = station::typeOf(present.kind);
    const bool bare = !type.packBody && type.bareContent;
    m_marking->setMarking(present.classification);
    m_handling->setHasHeader(!bare);
    for (AddresseeEdit* edit : {m_to, m_info})
        edit->offerFor({bare ? *type.bareContent : links::Content::Pdu});
    m_reviewDelay.start();
}

void Composer::review() {
    m_reviewer->fetch(
        [draft = draft()](Context& context) -> Result<Review> {
            const auto errorOf = [&context](const QStringList& names) {
                const auto units = station::resolveAddressees(context, names);
                return units ? QString() : toQString(units.error().message);
            };
            QList<store::Message> templates =
                store::listMessages(context.db(), {.folder = store::folder::templates,
                                                   .order = store::MessageQuery::Order::Subject,
                                                   .descending = false});
            return Review{errorOf(draft.to), errorOf(draft.info), station::estimate(context, draft),
                          std::move(templates)};
        },
        [this](const Result<Review>& review) {
            if (review)
                showReview(*review);
        });
}

void Composer::showReview(const Review& review) {
    m_templateRows = review.templates;
    const bool unaddressed = m_to->names().isEmpty();
    const auto showBeside = [this](QLabel* label, const AddresseeEdit* edit, const QString& error) {
        label->setText(error);
        label->setHidden(error.isEmpty() || (edit->hasFocus() && !m_tried)); // Half a name is no fault yet.
    };
    showBeside(m_toError, m_to, unaddressed && m_tried ? tr("Name at least one addressee.") : review.toError);
    showBeside(m_infoError, m_info, review.infoError);

    QStringList notes = review.estimate ? review.estimate->notes : draft().notes;
    for (const QString& shown : m_body->notesShownInForm())
        notes.removeAll(shown);
    m_notes->setNotes(notes);
    m_size->clear();
    m_body->setEstimate(review.estimate ? std::optional(*review.estimate) : std::nullopt);
    if (!workspace().station.storeFault().isEmpty()) {
        m_notice->say(Tone::Bad, workspace().station.storeFault());
    } else if (review.estimate) {
        m_size->setText(estimateText(*review.estimate));
        m_notice->say(Tone::Accent, review.estimate->changes.isEmpty() || !draft().form.isEmpty()
                                        ? QString()
                                        : tr("Changed to fit the wire: %1").arg(review.estimate->changes));
    } else {
        // A form marks its own fields, and so do the addressees.
        const bool shownElsewhere = unaddressed || !review.toError.isEmpty() || !review.infoError.isEmpty() ||
                                    m_body->hasFaultyForm();
        const bool unfinished = !m_tried && review.estimate.error().code != ErrorCode::Refused && isBlank();
        m_notice->say(Tone::Bad,
                      shownElsewhere || unfinished ? QString() : toQString(review.estimate.error().message));
    }
}

void Composer::saveTemplate() {
    askForText(this, tr("Save as a template"), tr("Title:"), [this](const QString& title) {
        Draft pattern = draft();
        m_body->store(pattern,
                      forms::Filled::LeaveOut); // They are filled in afresh each time that it is used.
        pattern.notes.removeDuplicates();
        workspace().station.command(
            this,
            [title, pattern](Context& context) {
                return station::saveDraft(context, pattern, std::nullopt, store::folder::templates, title);
            },
            reportingTo(this));
    });
}

void Composer::dragEnterEvent(QDragEnterEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    event->setAccepted(urls.size() == 1 && urls.first().isLocalFile());
}

void Composer::dropEvent(QDropEvent* event) {
    m_body->attach(event->mimeData()->urls().first().toLocalFile());
}

} // namespace wilco::widgets

#include "moc_composer.cpp"
