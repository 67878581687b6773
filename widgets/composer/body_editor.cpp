#include "widgets/composer/body_editor.h"

#include "core/io/files/note_texts.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/tools/exchange/input.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/common/encoding_box.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/forms/form_editor.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QJsonDocument>
#include <QLineEdit>
#include <QPlainTextEdit>

#include <QStackedWidget>

namespace wilco::widgets {

using store::Kind;

BodyEditor::BodyEditor(std::shared_ptr<const vmf::Catalogue> catalogue)
    : m_catalogue(std::move(catalogue)), m_chooser(named(u"form"_qs, new QComboBox)),
      m_pages(new QStackedWidget), m_text(named(u"text"_qs, new QPlainTextEdit)),
      m_form(new forms::FormEditor), m_filePage(makeFilePage()) {
    for (const vmf::Form* form : m_catalogue->forms())
        addChoice(u"form"_qs, toQString(form->caption()),
                  {.form = form->id == vmf::freeTextId ? QString() : toQString(form->id)});
    m_chooser->insertSeparator(m_chooser->count());
    addChoice(u"attach"_qs, tr("File"), {Kind::File});
    using enum header::Format;
    for (const header::Format format : {Usmtf, Doi103, Nitfs, TadilJ, XmlMtf, XmlVmf})
        addChoice(u"attach"_qs, tr("File as %1").arg(toQString(header::nameOf(format))),
                  {.kind = Kind::Data, .format = format});
    m_chooser->insertSeparator(m_chooser->count());
    addChoice(u"text"_qs, tr("Plain record text (Mode VI)"), {Kind::Plain});
    for (const int tracks : {9, 7})
        addChoice(u"tape"_qs, tr("Tape image, %1 tracks (Mode VI)").arg(tracks),
                  {.kind = Kind::Tape, .tracks = tracks});
    m_chooser->setMaxVisibleItems(24);

    m_text->setAccessibleName(tr("Message text"));
    m_text->setPlaceholderText(tr("Type the message"));
    m_text->setTabChangesFocus(true);
    m_text->setAcceptDrops(false); // A dropped file is to be sent, not named.
    for (QWidget* page : std::initializer_list<QWidget*>{m_text, m_form, m_filePage})
        m_pages->addWidget(page);
    tightColumn(this)->addWidget(m_pages);
    setFocusProxy(m_text);

    connect(m_chooser, &QComboBox::currentIndexChanged, this, &BodyEditor::showChoice);
    connect(m_text, &QPlainTextEdit::textChanged, this, &BodyEditor::changed);
    connect(m_form, &forms::FormEditor::changed, this, [this] {
        m_formTouched = true;
        Q_EMIT changed();
    });
}

void BodyEditor::addChoice(const QString& picture, const QString& text, const Choice& choice) {
    m_choices.append(choice);
    m_chooser->addItem(icon(picture, Tone::Quiet), text, static_cast<int>(m_choices.size() - 1));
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
    (new QFormLayout(numberRow))->addRow(m_vmfNumber->accessibleName(), m_vmfNumber);
    m_encoding = new EncodingBox;
    connect(m_encoding, &QComboBox::currentIndexChanged, this, &BodyEditor::showChoice);
    auto* encodingRow = new QWidget;
    (new QFormLayout(encodingRow))->addRow(EncodingBox::caption(), m_encoding);
    auto* column = new QVBoxLayout(page);
    column->addStretch();
    column->addWidget(m_fileName);
    column->addWidget(m_pickFile, 0, Qt::AlignHCenter);
    column->addWidget(numberRow, 0, Qt::AlignHCenter);
    column->addWidget(encodingRow, 0, Qt::AlignHCenter);
    column->addStretch();
    return page;
}

const BodyEditor::Choice& BodyEditor::choice() const {
    return m_choices[m_chooser->currentData().toInt()];
}

QString BodyEditor::fields() const {
    return m_shownForm.isEmpty()
               ? m_fieldsByForm.value(choice().form)
               : QString::fromUtf8(QJsonDocument(m_form->values()).toJson(QJsonDocument::Compact));
}

void BodyEditor::load(const station::Draft& draft) {
    const Choice wanted{draft.kind,
                        draft.form == toQString(vmf::freeTextId) && draft.fields.isEmpty() ? QString()
                                                                                           : draft.form,
                        draft.format, draft.details[u"tracks"].toInt(9)};
    auto found = std::ranges::find_if(m_choices,
                                      [&](const Choice& c) {
                                          return c.kind == wanted.kind && c.form == wanted.form &&
                                                 (c.kind != Kind::Data || c.format == wanted.format) &&
                                                 (c.kind != Kind::Tape || c.tracks == wanted.tracks);
                                      }) -
                 m_choices.begin();
    if (found == m_choices.size()) // A forward, or a form whose dictionary is gone: it is kept as it is.
        addChoice(u"forward"_qs, wanted.kind == Kind::Forward ? tr("Forwarded message") : wanted.form,
                  wanted);

    m_parts = draft.parts;
    m_vmfNumber->setText(draft.details[station::vmfNumberKey].toString());
    m_text->setPlainText(draft.text);
    m_shownForm.clear();
    m_fieldsByForm[draft.form] = draft.fields;
    const QSignalBlocker once(m_chooser);
    m_chooser->setCurrentIndex(m_chooser->findData(static_cast<int>(found)));
    showChoice();
    m_formTouched = !draft.fields.isEmpty();
}

void BodyEditor::store(station::Draft& draft) const {
    const Choice& chosen = choice();
    draft.kind = chosen.kind;
    draft.form = chosen.form;
    draft.format = chosen.format;
    draft.fields = chosen.form.isEmpty() ? QString() : fields();
    // The kind says which of these is sent; the draft keeps both.
    draft.text = m_text->toPlainText();
    draft.parts = m_recordText ? QList{m_recordText->value} : m_parts;
    if (m_recordText)
        draft.notes += noteTexts(m_recordText->notes, m_recordText->value.name);
    draft.details = chosen.kind == Kind::Tape ? QJsonObject{{u"tracks"_qs, chosen.tracks}} : QJsonObject();
    if (chosen.format == header::Format::XmlVmf)
        draft.details[station::vmfNumberKey] = m_vmfNumber->text();
}

bool BodyEditor::isBlank() const {
    return m_text->toPlainText().trimmed().isEmpty() && m_parts.isEmpty() && !m_formTouched;
}

bool BodyEditor::validate() {
    return m_shownForm.isEmpty() || m_form->validate();
}

void BodyEditor::attach(const QString& path) {
    inBackground(
        this, [path] { return exchange::partFromFile(path); },
        [this](const Result<Part>& part) {
            if (!part)
                return Q_EMIT failed(part.error());
            m_parts = {*part};
            if (choice().kind == Kind::Vmf || choice().kind == Kind::Forward)
                m_chooser->setCurrentIndex(m_chooser->findText(tr("File")));
            showChoice();
        });
}

void BodyEditor::showChoice() {
    if (!m_shownForm.isEmpty())
        m_fieldsByForm[m_shownForm] = fields();
    m_shownForm.clear();
    const Choice& chosen = choice();
    if (const auto form = m_catalogue->find(chosen.form.toStdString())) {

        m_shownForm = chosen.form;
        m_form->setForm(**form);
        if (const QString typed = m_fieldsByForm.value(chosen.form); !typed.isEmpty())
            m_form->setValues(QJsonDocument::fromJson(typed.toUtf8()).object());
    }
    const bool typed = (chosen.kind == Kind::Vmf && chosen.form.isEmpty()) ||
                       (chosen.kind == Kind::Plain && m_parts.isEmpty());
    m_pages->setCurrentWidget(typed ? m_text : m_shownForm.isEmpty() ? m_filePage : m_form);
    showFile();
    readRecordText();
    Q_EMIT changed();
}

void BodyEditor::readRecordText() {
    m_recordText.reset();
    const bool isRecordText = choice().kind == Kind::Plain && !m_parts.isEmpty();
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
    const Kind kind = choice().kind;
    m_pickFile->setVisible(kind != Kind::Forward && kind != Kind::Vmf);
    m_vmfNumber->parentWidget()->setVisible(choice().format == header::Format::XmlVmf);
    if (kind == Kind::Vmf)
        m_fileName->setText(tr("No dictionary of this station has this form any more."));
    else if (m_parts.isEmpty())
        m_fileName->setText(tr("Choose a file, or drop one here."));
    else
        m_fileName->setText(
            m_parts.first().name + u'\n' + station::sizeText(m_parts.first().octets.size()) +
            (kind == Kind::Forward ? u'\n' + tr("It goes untouched, with its own header.") : QString()));
}

} // namespace wilco::widgets
