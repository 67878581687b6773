#include "widgets/composer/body_editor.h"

#include "core/io/files/note_texts.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/station/kinds/file/data_type.h"
#include "core/tools/exchange/input.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/common/edition_box.h"
#include "widgets/common/encoding_box.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/composer/body_chooser.h"
#include "widgets/composer/envelope_editor.h"
#include "widgets/composer/photograph_sizes.h"
#include "widgets/composer/read_back.h"
#include "widgets/forms/form_editor.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QJsonDocument>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSplitter>
#include <QStackedWidget>

namespace wilco::widgets {

using Editor = BodyChoice::Editor;

namespace {
bool needsNumber(const BodyChoice& choice) {
    return choice.format == header::Format::XmlVmf || choice.format == header::Format::Vmf;
}
} // namespace

BodyEditor::BodyEditor(std::shared_ptr<const vmf::Catalogue> catalogue, QList<BodyChoice> choices,
                       const forms::OwnValues& own)
    : m_catalogue(std::move(catalogue)), m_choices(std::move(choices)),
      m_chooser(named(u"form"_qs, new BodyChooser)), m_pages(new QStackedWidget),
      m_text(named(u"text"_qs, new QPlainTextEdit)), m_form(new forms::FormEditor(own)),
      m_readBack(new ReadBack(*m_form)), m_formPage(makeFormPage()), m_filePage(makeFilePage()) {
    for (qsizetype index = 0; index < m_choices.size(); ++index) {
        if (m_choices[index].editor == Editor::Kept)
            continue;
        if (index > 0 && m_choices[index].icon != m_choices[index - 1].icon)
            m_chooser->insertSeparator(m_chooser->count());
        offer(index);
    }

    m_text->setAccessibleName(tr("Message text"));
    m_text->setPlaceholderText(tr("Type the message"));
    m_text->setTabChangesFocus(true);
    m_text->setAcceptDrops(false); // A dropped file is to be sent, not named.
    for (QWidget* page : std::initializer_list<QWidget*>{m_text, m_formPage, m_filePage})
        m_pages->addWidget(page);
    tightColumn(this)->addWidget(m_pages);

    connect(m_chooser, &QComboBox::currentIndexChanged, this, &BodyEditor::showChoice);
    connect(m_chooser, &BodyChooser::entered, this, &BodyEditor::begin);
    connect(m_text, &QPlainTextEdit::textChanged, this, &BodyEditor::changed);
    connect(m_form, &forms::FormEditor::changed, this, [this] {
        m_formTouched = true;
        m_readBack->refresh();
        Q_EMIT changed();
    });
}

void BodyEditor::offer(qsizetype index) {
    const BodyChoice& offered = m_choices[index];
    m_chooser->addChoice(icon(offered.icon, Tone::Quiet), offered.text, offered.keywords,
                         static_cast<int>(index));
}

QComboBox* BodyEditor::chooser() const {
    return m_chooser;
}

QWidget* BodyEditor::makeFormPage() {
    auto* page = new QSplitter;
    page->addWidget(m_form);
    page->addWidget(m_readBack);
    page->setCollapsible(0, false);
    page->setSizes({6900, 3100});
    return page;
}

void BodyEditor::begin() {
    m_shownForm.isEmpty() ? focusFirstField(this) : m_form->begin();
}

bool BodyEditor::hasFaultyForm() const {
    return !m_shownForm.isEmpty() && !m_form->faultyLabels().isEmpty();
}

QStringList BodyEditor::notesShownInForm() const {
    QStringList notes;
    if (!m_shownForm.isEmpty())
        for (const vmf::Remark& remark : m_form->encoded().assumptions)
            notes.append(toQString(remark.sentence()));
    return notes;
}

qsizetype BodyEditor::indexFor(const station::Draft& draft) {
    const QString form =
        draft.form == toQString(vmf::freeTextId) && draft.fields.isEmpty() ? QString() : draft.form;
    const station::BareDetails bare{station::BareDetails::of(draft.details).form};
    const auto found = std::ranges::find_if(m_choices, [&](const BodyChoice& c) {
        return c.kind == draft.kind && c.form == form && c.format.value_or(draft.format) == draft.format &&
               station::BareDetails::of(c.details).form == bare.form &&
               (c.details.isEmpty() || draft.details.isEmpty() || c.details == bare.addedTo(draft.details));
    });
    const qsizetype index = found - m_choices.begin();
    if (index == m_choices.size())
        m_choices.append({.text = form.isEmpty() ? station::label(draft.kind) : form,
                          .editor = Editor::Kept,
                          .kind = draft.kind,
                          .form = form,
                          .format = draft.format,
                          .details = draft.details,
                          .remark = form.isEmpty()
                                        ? QString()
                                        : tr("No dictionary of this station has this form any more."),
                          .icon = u"forward"_qs});
    if (m_chooser->findData(static_cast<int>(index)) < 0)
        offer(index);
    return index;
}

QWidget* BodyEditor::makeFilePage() {
    auto* page = new QWidget;
    m_fileName = plainLabel();
    m_fileName->setAlignment(Qt::AlignCenter);
    m_fileName->setWordWrap(true);
    m_pickFile = pushButton(u"pickFile"_qs, tr("Choose a file…"));
    connect(m_pickFile, &QPushButton::clicked, this, [this] {
        chooseFileToOpen(this, tr("File to send"), {}, [this](const QString& path) { attach(path); });
    });
    m_vmfNumber = named(u"vmfNumber"_qs, new QLineEdit);
    m_vmfNumber->setAccessibleName(tr("VMF number"));
    m_vmfNumber->setPlaceholderText(u"K02.1"_qs);
    connect(m_vmfNumber, &QLineEdit::textChanged, this, &BodyEditor::changed);
    auto* numberRow = new QWidget;
    m_edition = new EditionBox(tr("That of the addressee"));
    connect(m_edition, &QComboBox::currentIndexChanged, this, &BodyEditor::changed);
    auto* numbers = new QFormLayout(numberRow);
    numbers->addRow(m_vmfNumber->accessibleName(), m_vmfNumber);
    numbers->addRow(tr("Edition"), m_edition);
    m_encoding = new EncodingBox;
    connect(m_encoding, &QComboBox::currentIndexChanged, this, &BodyEditor::showChoice);
    auto* encodingRow = new QWidget;
    (new QFormLayout(encodingRow))->addRow(EncodingBox::caption(), m_encoding);
    m_envelope = new EnvelopeEditor;
    connect(m_envelope, &EnvelopeEditor::changed, this, &BodyEditor::changed);
    auto* column = new QVBoxLayout(page);
    column->addStretch();
    column->addWidget(m_fileName);
    column->addWidget(m_sizes = new PhotographSizes([this] { Q_EMIT changed(); }));
    column->addWidget(m_pickFile, 0, Qt::AlignHCenter);
    column->addWidget(numberRow, 0, Qt::AlignHCenter);
    column->addWidget(encodingRow, 0, Qt::AlignHCenter);
    column->addWidget(m_envelope);
    column->addStretch();
    return page;
}

const BodyChoice& BodyEditor::choice() const {
    return m_choices[m_chooser->currentData().toInt()];
}

QString BodyEditor::fields(forms::Filled filled) const {
    return m_shownForm.isEmpty()
               ? m_fieldsByForm.value(choice().form)
               : QString::fromUtf8(QJsonDocument(m_form->values(filled)).toJson(QJsonDocument::Compact));
}

void BodyEditor::load(const station::Draft& draft) {
    const QSignalBlocker once(m_chooser);
    const qsizetype found = indexFor(draft);
    m_parts = draft.parts;
    m_vmfNumber->setText(station::DataDetails::of(draft.details).vmfNumber);
    m_envelope->load(station::BareDetails::of(draft.details));
    m_edition->setEdition(station::DataDetails::of(draft.details).standardVersion);
    m_text->setPlainText(draft.text);
    m_shownForm.clear();
    m_fieldsByForm[draft.form] = draft.fields;
    m_chooser->setCurrentIndex(m_chooser->findData(static_cast<int>(found)));
    showChoice();
    m_formTouched = !draft.fields.isEmpty();
}

void BodyEditor::store(station::Draft& draft, forms::Filled filled) const {
    const BodyChoice& chosen = choice();
    draft.kind = chosen.kind;
    draft.form = chosen.form;
    draft.format = chosen.format.value_or(station::Draft().format);
    draft.fields = chosen.form.isEmpty() ? QString() : fields(filled);
    // The kind says which of these is sent; the draft keeps both.
    draft.text = m_text->toPlainText();
    draft.parts = m_recordText ? QList{m_recordText->value} : m_parts;
    if (const std::optional<Part> smaller = m_sizes->chosen())
        draft.parts = {*smaller};
    if (m_recordText)
        draft.notes += noteTexts(m_recordText->notes, m_recordText->value.name);
    draft.details = needsNumber(chosen)
                        ? station::DataDetails{m_vmfNumber->text(), m_edition->edition()}.toJson()
                        : m_envelope->addedTo(chosen.details);
}

bool BodyEditor::isBlank() const {
    return m_text->toPlainText().trimmed().isEmpty() && m_parts.isEmpty() && !m_formTouched;
}

bool BodyEditor::validate() {
    return m_shownForm.isEmpty() || m_form->validate();
}

void BodyEditor::setEstimate(const std::optional<station::Estimate>& estimate) {
    m_sizes->setEstimate(estimate);
}

void BodyEditor::attach(const QString& path) {
    inBackground(
        this, [path] { return exchange::partFromFile(path); },
        [this](const Result<Part>& part) {
            if (!part)
                return Q_EMIT failed(part.error());
            m_parts = {*part};
            if (choice().editor != Editor::File && choice().editor != Editor::TextOrFile)
                m_chooser->setCurrentIndex(
                    m_chooser->findData(static_cast<int>(indexFor({.kind = station::fileKind}))));
            showChoice();
        });
}

void BodyEditor::showChoice() {
    if (!m_shownForm.isEmpty())
        m_fieldsByForm[m_shownForm] = fields();
    m_shownForm.clear();
    const BodyChoice& chosen = choice();
    if (const auto form = m_catalogue->find(chosen.form.toStdString())) {
        m_shownForm = chosen.form;
        m_form->setForm(**form);
        if (const QString typed = m_fieldsByForm.value(chosen.form); !typed.isEmpty())
            m_form->setValues(QJsonDocument::fromJson(typed.toUtf8()).object());
        m_readBack->refresh();
    }
    const bool typed =
        chosen.editor == Editor::Text || (chosen.editor == Editor::TextOrFile && m_parts.isEmpty());
    m_pages->setCurrentWidget(typed ? m_text : m_shownForm.isEmpty() ? m_filePage : m_formPage);
    showFile();
    readRecordText();
    Q_EMIT changed();
}

void BodyEditor::readRecordText() {
    m_recordText.reset();
    const bool isRecordText = choice().editor == Editor::TextOrFile && !m_parts.isEmpty();
    m_encoding->parentWidget()->setVisible(isRecordText);
    if (!isRecordText)
        return;
    if (const auto read = exchange::asRecordText(m_parts.first(), m_encoding->encoding()))
        m_recordText = *read;
    else if (!m_encoding->encoding().empty()) {
        Q_EMIT failed(read.error());
        m_encoding->setCurrentIndex(0);
    }
}

void BodyEditor::showFile() {
    const BodyChoice& chosen = choice();
    m_sizes->offer(chosen.shrinks ? m_parts.value(0) : Part());
    m_pickFile->setVisible(chosen.editor != Editor::Kept);
    m_vmfNumber->parentWidget()->setVisible(needsNumber(chosen));
    m_envelope->setVisible(station::BareDetails::of(chosen.details).takesEnvelope());
    QStringList lines;
    if (!m_parts.isEmpty() && chosen.form.isEmpty())
        lines << m_parts.first().name << station::sizeText(m_parts.first().octets.size());
    else if (chosen.editor != Editor::Kept)
        lines << tr("Choose a file, or drop one here.");
    if (!chosen.remark.isEmpty())
        lines << chosen.remark;
    m_fileName->setText(lines.join(u'\n'));
}

} // namespace wilco::widgets

#include "moc_body_editor.cpp"
