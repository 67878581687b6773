#pragma once

#include "core/base/notes.h"
#include "widgets/common/message_ui.h"
#include "widgets/forms/field_editor.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QStackedWidget;

namespace wilco::forms {
class FormEditor;
}

namespace wilco::widgets {

class BodyChooser;
class EditionBox;
class EncodingBox;
class EnvelopeEditor;
class PhotographSizes;
class ReadBack;

/// What a message holds: the choice of form or kind, and the editor that fits it.
class BodyEditor : public QWidget {
    Q_OBJECT
public:
    BodyEditor(std::shared_ptr<const vmf::Catalogue> catalogue, QList<BodyChoice> choices,
               const forms::OwnValues& own);

    /// The box that chooses; the composer places it.
    [[nodiscard]] QComboBox* chooser() const;

    void load(const station::Draft& draft);
    void store(station::Draft& draft, forms::Filled filled = forms::Filled::Keep) const;
    /// Moves the focus to where the writing begins.
    void begin();
    /// A form shows its own faults, and what it changes and assumes, beside its fields.
    [[nodiscard]] bool hasFaultyForm() const;
    [[nodiscard]] QStringList notesShownInForm() const;
    [[nodiscard]] bool isBlank() const;
    /// Shows each fault of a form beside its field.
    bool validate();
    /// What the station makes of the draft, if it can be sent.
    void setEstimate(const std::optional<station::Estimate>& estimate);
    void attach(const QString& path);

Q_SIGNALS:
    void changed();
    void failed(const wilco::Error& error);

private:
    void offer(qsizetype index);
    /// Adds a choice for a draft that none fits.
    qsizetype indexFor(const station::Draft& draft);
    QWidget* makeFormPage();
    QWidget* makeFilePage();
    [[nodiscard]] const BodyChoice& choice() const;
    [[nodiscard]] QString fields(forms::Filled filled = forms::Filled::Keep) const;
    void showChoice();
    void showFile();
    void readRecordText();

    std::shared_ptr<const vmf::Catalogue> m_catalogue;
    QList<BodyChoice> m_choices;
    BodyChooser* m_chooser;
    QStackedWidget* m_pages;
    QPlainTextEdit* m_text;
    forms::FormEditor* m_form;
    ReadBack* m_readBack;
    QWidget* m_formPage;

    QLabel* m_fileName = nullptr;
    QPushButton* m_pickFile = nullptr;
    QLineEdit* m_vmfNumber = nullptr;
    EditionBox* m_edition = nullptr;
    PhotographSizes* m_sizes = nullptr;
    EncodingBox* m_encoding = nullptr;
    EnvelopeEditor* m_envelope = nullptr;
    QWidget* m_filePage; ///< After those, which it makes.
    QList<Part> m_parts;
    /// The file as record text in the chosen encoding, while that is the kind and it can be read so.
    std::optional<Noted<Part>> m_recordText;
    /// What was typed into each form, so that a look at another loses nothing.
    QMap<QString, QString> m_fieldsByForm;
    QString m_shownForm;
    bool m_formTouched = false;
};

} // namespace wilco::widgets
