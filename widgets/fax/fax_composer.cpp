#include "widgets/fax/fax_composer.h"

#include "core/station/directory/directory.h"
#include "core/station/kinds/fax/fax_type.h"
#include "widgets/common/addressee_edit.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/marking_banner.h"
#include "widgets/fax/mode_panel.h"
#include "widgets/fax/scan_bar.h"
#include "widgets/fax/sheet_editor.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QDropEvent>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QToolBar>

namespace wilco::widgets {
namespace {
/// Under this key a draft's details hold the composer's own choices.
constexpr QLatin1String composerKey("composer");
} // namespace

FaxComposer::FaxComposer(Workspace& workspace, station::Draft draft, std::optional<store::MessageId> saved)
    : DraftWindow(workspace, saved), m_draft(std::move(draft)),
      m_to(new AddresseeEdit(workspace.station, u"to"_qs)), m_mode(new ModePanel),
      m_marked(new QCheckBox(tr("&Mark each page with the classification"))),
      m_covered(new QCheckBox(tr("Co&ver sheet"))), m_subject(new QLineEdit), m_remarks(new QPlainTextEdit),
      m_scanBar(new ScanBar(workspace.preferences)), m_banner(new MarkingBanner) {
    setObjectName(u"faxComposer"_qs);
    setWindowTitle(tr("New fax"));
    setAcceptDrops(true);
    QToolBar* bar = viewToolBar();
    bar->addAction(viewAction(this, u"addFiles"_qs, u"open"_qs, tr("Add files"), QKeySequence::Open,
                              [this] { chooseFiles(); }));
    bar->addAction(viewAction(this, u"pastePage"_qs, u"paste"_qs, tr("Paste"), QKeySequence::Paste,
                              [this] { addData(QApplication::clipboard()->mimeData()); }));
    bar->addAction(viewAction(this, u"scanPages"_qs, u"scan"_qs, tr("Scan"), Qt::Key_F6,
                              [this] { m_scanBar->activate(); }));
    bar->addSeparator();
    m_editor = new SheetEditor(m_sheets, makeEmptyState(), this, bar);

    auto* middle = new QHBoxLayout;
    middle->addWidget(m_editor, 1);
    middle->addWidget(makeSide());
    QPushButton* discardButton = pushButton(u"discard"_qs, tr("Discard"));
    m_summary->setObjectName(u"faxSummary"_qs);
    m_summary->setWordWrap(true);
    auto* foot = new QHBoxLayout;
    foot->setContentsMargins(12, 8, 12, 8);
    foot->setSpacing(8);
    foot->addWidget(m_summary, 1);
    foot->addWidget(discardButton);
    foot->addWidget(m_send);
    QBoxLayout* column = tightColumn(this);
    column->addWidget(m_banner);
    column->addLayout(makeHeader());
    column->addWidget(bar);
    column->addWidget(m_scanBar);
    column->addLayout(middle, 1);
    column->addWidget(m_notes);
    column->addWidget(m_notice);
    m_notice->addControl(m_asText);
    m_asText->hide();
    column->addLayout(foot);
    resize(1080, 660);
    restore();

    const auto changed = [this] {
        touch();
        replan();
    };
    connect(m_to, &QLineEdit::textChanged, this, changed);
    connect(m_to, &QLineEdit::textChanged, this, &FaxComposer::findLinks);
    connect(m_subject, &QLineEdit::textChanged, this, changed);
    connect(m_remarks, &QPlainTextEdit::textChanged, this, changed);
    connect(m_precedence, &QComboBox::currentIndexChanged, this, changed);
    connect(m_classification, &QComboBox::currentIndexChanged, this, [this, changed] {
        m_marked->setChecked(m_marked->isChecked() ||
                             chosenIn<Classification>(m_classification) > Classification::Unclassified);
        changed();
    });
    for (QCheckBox* box : {m_marked, m_covered})
        connect(box, &QCheckBox::toggled, this, changed);
    connect(m_covered, &QCheckBox::clicked, this, [this] { m_editor->select(0); });
    connect(m_mode, &ModePanel::changed, this, changed);
    connect(&m_sheets, &SheetList::edited, this, [this] { touch(); });
    connect(&m_sheets, &SheetList::progressed, this, &FaxComposer::showProgress);
    connect(m_scanBar, &ScanBar::scanningChanged, this, &FaxComposer::showProgress);
    connect(m_scanBar, &ScanBar::troubled, this, [this](const QString& problem) {
        m_asText->hide();
        m_notice->say(Tone::Bad, problem);
    });
    connect(m_scanBar, &ScanBar::noted, this, [this](const QString& note) {
        if (!m_remarked.contains(note))
            m_remarked << note;
        showProgress();
    });
    connect(m_asText, &QPushButton::clicked, this, [this] {
        m_asText->hide();
        m_notice->clear();
        addFiles(m_refusedMarkup, {.markupAsText = true});
    });
    connect(m_scanBar, &ScanBar::scanned, &m_loader, &SheetLoader::addScan);
    connect(&m_loader, &SheetLoader::started, this, &FaxComposer::showProgress);
    connect(&m_loader, &SheetLoader::loaded, this, &FaxComposer::take);
    connect(m_to, &AddresseeEdit::offered, this, [this](const QStringList& units) {
        if (m_to->text().isEmpty() && units.size() == 1)
            m_to->propose(units);
    });
    connect(m_send, &QPushButton::clicked, this, [this] { send(); });
    connect(discardButton, &QPushButton::clicked, this, [this] { discard(); });
    findLinks();
    replan();
    showProgress();
    m_to->setFocus();
    m_to->selectAll(); // Typing replaces an addressee that is preset.
}

QLayout* FaxComposer::makeHeader() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(12, 10, 12, 6);
    row->setSpacing(8);
    const auto add = [row](const QString& text, QWidget* field, int stretch) {
        QLabel* label = plainLabel(text);
        label->setBuddy(field);
        // Its underlined letter is not kerned, so the text is wider than Qt reckons.
        label->setMinimumWidth(label->sizeHint().width() + 3);
        row->addWidget(label);
        row->addWidget(field, stretch);
    };
    add(tr("&To"), m_to, 1);
    add(tr("&Precedence"), m_precedence, 0);
    add(tr("&Classification"), m_classification, 0);
    m_to->offerFor({links::Content::Fax, links::Content::Pdu});
    return row;
}

QWidget* FaxComposer::makeSide() {
    m_marked->setObjectName(u"marked"_qs);
    m_covered->setObjectName(u"covered"_qs);
    m_subject->setObjectName(u"coverSubject"_qs);
    m_remarks->setObjectName(u"coverRemarks"_qs);
    m_subject->setPlaceholderText(tr("Subject"));
    m_subject->setAccessibleName(tr("Subject of the cover sheet"));
    m_remarks->setPlaceholderText(tr("Remarks"));
    m_remarks->setAccessibleName(tr("Remarks on the cover sheet"));
    m_remarks->setTabChangesFocus(true);
    m_remarks->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_remarks->setMinimumHeight(3 * fontMetrics().height());

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(12, 10, 12, 0);
    column->addWidget(m_mode);
    column->addSpacing(10);
    for (QWidget* control : std::initializer_list<QWidget*>{m_marked, m_covered, m_subject})
        column->addWidget(control);
    column->addWidget(m_remarks, 100);
    column->addStretch(1);
    auto* scroller = new QScrollArea;
    scroller->setWidget(side);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFixedWidth(side->minimumSizeHint().width() +
                            2 * style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    return scroller;
}

QWidget* FaxComposer::makeEmptyState() {
    auto* empty =
        new EmptyState(u"fax"_qs, tr("Drop pages here"),
                       tr("%1 and text files will do. You can also paste a picture or text, or scan.")
                           .arg(documents::readableFormats()));
    connect(empty->addButton(u"addFirstFiles"_qs, tr("Add files…")), &QPushButton::clicked, this,
            &FaxComposer::chooseFiles);
    return empty;
}

void FaxComposer::restore() {
    const bool composed = m_draft.details.contains(composerKey);
    const QJsonObject choices = m_draft.details[composerKey].toObject();
    m_to->setNames(m_draft.to);
    choose(m_precedence, m_draft.precedence);
    choose(m_classification, m_draft.classification);
    m_mode->setDetails(m_draft.details);
    m_marked->setChecked(choices[u"marked"].toBool(m_draft.parts.isEmpty() &&
                                                   m_draft.classification > Classification::Unclassified));
    m_covered->setChecked(choices[u"covered"].toBool());
    m_subject->setText(choices[u"subject"].toString());
    m_remarks->setPlainText(choices[u"remarks"].toString());
    m_remarked = m_draft.notes;
    // An older draft names them here, and not among its notes.
    if (const QString unsaved = choices[u"unsaved"].toString(); !unsaved.isEmpty())
        m_remarked
            << tr("These pages were not ready when the draft was saved, and are not in it: %1").arg(unsaved);
    if (m_draft.parts.isEmpty())
        return;
    m_restoring = true;
    m_loader.addParts(m_draft.parts, composed);
}

QStringList FaxComposer::draftNotes() const {
    QStringList missing = m_refusals;
    QStringList notes = m_remarked;
    if (m_loader.pending() > (m_restoring ? 1 : 0))
        missing << tr("Files that were still being opened when it was saved.");
    for (const Sheet& sheet : m_restoring ? QList<Sheet>() : m_sheets.sheets()) {
        if (sheet.source && (!sheet.made || !sheet.made->problem.isEmpty())) {
            missing << tr("%1: %2").arg(sheet.name, sheet.made
                                                        ? sheet.made->problem
                                                        : tr("It was not ready when the draft was saved."));
            continue;
        }
        notes << sheet.fileNotes;
        // By its name, since its number may change.
        for (const QString& note : sheet.made ? sheet.made->notes : QStringList())
            notes << tr("%1: %2").arg(sheet.name, note);
    }
    for (QString& what : missing)
        what = tr("Not in this fax: %1").arg(what);
    notes = missing + notes;
    notes.removeDuplicates();
    return notes;
}

station::Draft FaxComposer::draft() const {
    station::Draft draft = m_draft;
    draft.kind = station::faxKind;
    draft.to = m_to->names();
    draft.precedence = chosenIn<Precedence>(m_precedence);
    draft.classification = chosenIn<Classification>(m_classification);
    draft.details = m_mode->details();
    draft.notes = draftNotes();
    draft.details[composerKey] = QJsonObject{{u"marked"_qs, m_marked->isChecked()},
                                             {u"covered"_qs, m_covered->isChecked()},
                                             {u"subject"_qs, m_subject->text()},
                                             {u"remarks"_qs, m_remarks->toPlainText()}};
    // Saving must not drop the draft's own pages just because they have not been prepared again yet.
    if (!m_restoring)
        draft.parts = m_sheets.parts();
    return draft;
}

bool FaxComposer::isBlank() const {
    return m_sheets.rowCount() == 0 && !m_restoring;
}

bool FaxComposer::isReady() {
    if (!m_editor->applyCrop())
        return true;
    m_asText->hide();
    m_notice->say(Tone::Warning,
                  tr("The page was cropped as you had marked it. Look it over, and send again."));
    return false;
}

void FaxComposer::refused(const Error& error) {
    m_asText->hide();
    m_notice->say(error);
}

void FaxComposer::chooseFiles() {
    // The dialog drops a typed name that its filter hides. Such a file is to be refused by name instead.
    chooseFilesToOpen(
        this, tr("Add pages"),
        tr("All files (*);;Documents (%1)")
            .arg(
                u"*.pdf *.tif *.tiff *.png *.jpg *.jpeg *.heic *.heif *.avif *.webp *.bmp *.gif *.svg *.pbm *.pgm *.ppm *.pnm *.pam *.txt *.rtf *.ps *.htm *.html *.eml *.doc *.docx *.odt"_qs),
        [this](const QStringList& paths) { addFiles(paths); });
}

void FaxComposer::addFiles(const QStringList& paths, const documents::Reading& reading) {
    m_loader.addFiles(paths, reading);
}

void FaxComposer::addData(const QMimeData* offered) {
    if (!m_loader.addData(offered))
        m_notice->say(Tone::Warning, tr("There is no picture, text or file to add."));
}

void FaxComposer::take(SheetLoader::Loaded loaded) {
    const int first = m_sheets.rowCount();
    if (const Result<> added = m_sheets.add(loaded.sheets); !added)
        loaded.problems << toQString(added.error().message);
    else if (!loaded.sheets.isEmpty())
        m_editor->select(first);
    for (const QString& name : std::as_const(loaded.opened))
        m_refusals.removeIf([&name](const QString& refusal) { return refusal.startsWith(name + u": "_qs); });
    m_refusals << loaded.problems;
    if (!loaded.problems.isEmpty())
        touch();
    // A scanner's last complaint must outlive the pages that came before it.
    if (!loaded.problems.isEmpty() || m_scanBar->isHidden()) {
        m_notice->say(Tone::Bad, loaded.problems.join(u'\n'));
        m_refusedMarkup = loaded.markup;
        m_asText->setVisible(!m_refusedMarkup.isEmpty());
    }
    showProgress();
}

void FaxComposer::findLinks() {
    using Found = std::pair<QString, QStringList>;
    workspace().station.query(
        this,
        [names = m_to->names()](station::Context& context) -> Result<Found> {
            Found found{station::settingsOf(context).name, {}};
            for (const store::Unit& unit :
                 station::resolveAddressees(context, names).value_or(QList<store::Unit>()))
                found.second << unit.link;
            return found;
        },
        [this](const Result<Found>& found) {
            if (!found)
                return;
            m_stationName = found->first;
            QList<links::LinkSettings> links;
            for (const station::LinkReport& link : workspace().station.links())
                if (found->second.contains(link.settings.name))
                    links << link.settings;
            m_mode->setLinks(links);
        });
}

void FaxComposer::replan() {
    const fax::Mode mode = m_mode->mode();
    SheetList::Plan plan{.mode = mode, .line = m_mode->line()};
    if (m_marked->isChecked())
        plan.marking = documents::markingOf(chosenIn<Classification>(m_classification));
    if (m_covered->isChecked())
        plan.cover = {m_to->names().join(u", "), m_stationName, m_subject->text(), m_remarks->toPlainText(),
                      chosenIn<Precedence>(m_precedence)};
    m_banner->setMarking(chosenIn<Classification>(m_classification));
    m_subject->setVisible(m_covered->isChecked());
    m_remarks->setVisible(m_covered->isChecked());
    m_scanBar->setMode(mode);
    m_editor->setLineMode(plan.line.rate > 0 ? std::optional(mode) : std::nullopt);
    m_sheets.setPlan(plan);
}

/// Nothing can be sent while a page is missing or out of date: it might lack its marking.
void FaxComposer::showProgress() {
    const QList<Sheet>& sheets = m_sheets.sheets();
    const auto failed = std::ranges::find_if(
        sheets, [](const Sheet& sheet) { return sheet.made && !sheet.made->problem.isEmpty(); });
    const bool working = m_loader.pending() > 0 || m_sheets.pending() > 0;
    m_restoring = m_restoring && working;
    const bool ready = !working && !m_scanBar->isScanning() && !sheets.isEmpty() && failed == sheets.end();
    m_send->setEnabled(ready);
    findChild<QAction*>(u"sendDraft"_qs)->setEnabled(ready);

    m_notes->setNotes(m_remarked + m_sheets.notes());

    qint64 octets = 0;
    for (const Part& part : m_sheets.parts())
        octets += part.octets.size();
    const Airtimes airtimes = m_sheets.airtimes();
    m_mode->showCost(airtimes, octets);
    const auto airtime = airtimes.find({m_mode->mode().resolution, m_mode->mode().coding});
    QStringList facts{tr("Pages: %1").arg(sheets.size())};
    if (working)
        facts << tr("Preparing…");
    else if (failed != sheets.end())
        facts << tr("Page %1 failed. Select it to see why, or delete it to send the rest.")
                     .arg(failed - sheets.begin() + 1);
    else if (airtime != airtimes.end())
        facts << tr("Airtime %1")
                     .arg(station::spanText(std::chrono::round<std::chrono::seconds>(airtime->second)));
    m_summary->setText(facts.join(u"  ·  "));
}

void FaxComposer::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData* offered = event->mimeData();
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(offered->hasUrls() || offered->hasImage() || offered->hasText());
}

void FaxComposer::dropEvent(QDropEvent* event) {
    addData(event->mimeData());
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void FaxComposer::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Cancel) && m_scanBar->isScanning())
        m_scanBar->stop();
    else if (!event->matches(QKeySequence::Cancel) || !m_editor->leaveCrop())
        DraftWindow::keyPressEvent(event);
}

} // namespace wilco::widgets

#include "moc_fax_composer.cpp"
