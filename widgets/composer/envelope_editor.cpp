#include "widgets/composer/envelope_editor.h"

#include "widgets/common/controls.h"

#include <QFormLayout>
#include <QPlainTextEdit>

namespace wilco::widgets {

EnvelopeEditor::EnvelopeEditor()
    : m_header(named(u"bareHeader"_qs, new QPlainTextEdit)),
      m_trailer(named(u"bareTrailer"_qs, new QPlainTextEdit)) {
    auto* form = new QFormLayout(this);
    const auto add = [&](QPlainTextEdit* editor, const QString& label, const QString& hint, int lines) {
        editor->setAccessibleName(label);
        editor->setPlaceholderText(hint);
        editor->setTabChangesFocus(true);
        editor->setAcceptDrops(false);
        editor->setMaximumHeight(fontMetrics().lineSpacing() * (lines + 1));
        editor->setMinimumHeight(fontMetrics().lineSpacing() * 2);
        connect(editor, &QPlainTextEdit::textChanged, this, &EnvelopeEditor::changed);
        form->addRow(label, editor);
    };
    add(m_header, tr("Header"), tr("Your own text before the data"), 4);
    add(m_trailer, tr("Trailer"), tr("Your own text after the data"), 2);
}

void EnvelopeEditor::load(const station::BareDetails& details) {
    m_loaded = details;
    m_header->setPlainText(details.header);
    m_trailer->setPlainText(details.trailer);
    for (QPlainTextEdit* editor : {m_header, m_trailer})
        editor->document()->setModified(false);
}

QJsonObject EnvelopeEditor::addedTo(const QJsonObject& details) const {
    const auto textOf = [](const QPlainTextEdit* editor, const QString& loaded) {
        return editor->document()->isModified() ? editor->toPlainText().replace(u'\n', u"\r\n"_qs) : loaded;
    };
    const station::BareDetails bare{station::BareDetails::of(details).form, textOf(m_header, m_loaded.header),
                                    textOf(m_trailer, m_loaded.trailer)};
    return bare.takesEnvelope() ? bare.addedTo(details) : details;
}

} // namespace wilco::widgets

#include "moc_envelope_editor.cpp"
