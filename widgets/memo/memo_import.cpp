#include "core/io/files/files.h"
#include "core/io/files/note_texts.h"
#include "core/io/mail/forms.h"
#include "core/protocols/memo/functions.h"
#include "core/station/kinds/memo/memo_functions.h"
#include "core/tools/exchange/input.h"
#include "widgets/common/background.h"
#include "widgets/common/encoding_box.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/notes_strip.h"
#include "widgets/memo/memo_composer.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPlainTextEdit>

namespace wilco::widgets {
namespace {

using ReadMemo = Result<Noted<memo::Memo>>;

struct MemoFile {
    QString name;
    QByteArray octets;
    /// Of each mail, if it is a mailbox.
    std::vector<std::string> subjects;
    /// Its first memo, read with no encoding chosen.
    ReadMemo first;

    [[nodiscard]] bool leavesAChoice() const {
        return subjects.size() > 1 || (first ? std::ranges::any_of(first->notes, &Note::aboutEncoding)
                                             : first.error().code == ErrorCode::Unsupported);
    }
};

Result<MemoFile> openMemoFile(const QString& path) {
    const QByteArray octets = WILCO_TRY(readFile(path, exchange::maxMemoFileOctets));
    return MemoFile{QFileInfo(path).fileName(), octets, mail::subjectsInMailbox(asOctets(octets)),
                    mail::readMemo(asOctets(octets), {.mail = 1})};
}

station::Draft importedDraft(station::Context& context, memo::Memo memo) {
    using memo::FieldId;
    // It will be posted anew, and goes on bearing its own date.
    if (!memo.has(FieldId::Date))
        memo.add(FieldId::Date, memo.contents(FieldId::PostedDate));
    station::Draft draft = station::editableMemo(station::newDraft(station::settingsOf(context)), memo);
    auto extras = station::MemoExtras::of(draft);
    QStringList unknown;
    for (QStringList* names : {&draft.to, &draft.info, &extras.fields[FieldId::Bcc]})
        *names = station::knownUnits(context, *names, &unknown);
    if (!unknown.isEmpty())
        extras.note = station::leftOutText(unknown);
    extras.storeIn(draft);
    return draft;
}

void composeImported(Workspace& workspace, QWidget* parent, const QString& name,
                     const Noted<memo::Memo>& read) {
    workspace.station.query(
        parent,
        [name, read](station::Context& context) -> Result<station::Draft> {
            station::Draft draft = importedDraft(context, read.value);
            draft.notes = noteTexts(read.notes, name);
            return draft;
        },
        [&workspace, parent](const Result<station::Draft>& draft) {
            if (draft)
                Q_EMIT workspace.compose(*draft, std::nullopt);
            else
                showError(parent, draft.error());
        });
}

} // namespace

/// Asks which mail of a mailbox is meant, and in which encoding, and shows how it then reads.
class MemoImportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(wilco::widgets::MemoImportDialog)
public:
    MemoImportDialog(Workspace& workspace, QWidget* parent, MemoFile file)
        : QDialog(parent), m_file(std::move(file)) {
        setObjectName(u"memoImport"_qs);
        setWindowTitle(plainTitle(m_file.name));
        setAttribute(Qt::WA_DeleteOnClose);
        for (const std::string& subject : m_file.subjects)
            m_mail->addItem(u"%1: %2"_qs.arg(QString::number(m_mail->count() + 1), toQString(subject)));
        m_mail->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_preview->setReadOnly(true);
        m_preview->setTabChangesFocus(true);
        m_preview->setAccessibleName(tr("Preview"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        buttons->addButton(m_open, QDialogButtonBox::AcceptRole);
        auto* form = new QFormLayout(this);
        form->addRow(tr("&Mail:"), m_mail);
        form->setRowVisible(m_mail, m_mail->count() > 1);
        form->addRow(EncodingBox::caption(), m_encoding);
        for (QWidget* row : std::initializer_list<QWidget*>{m_preview, m_notes, m_fault, buttons})
            form->addRow(row);
        m_open->setDefault(true);
        orderTabsByLayout(this);
        focusFirstField(this);
        resize(80 * fontMetrics().horizontalAdvance(u'0'), 26 * fontMetrics().height());

        for (QComboBox* box : std::initializer_list<QComboBox*>{m_mail, m_encoding})
            connect(box, &QComboBox::currentIndexChanged, this, [this] { readAgain(); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons, &QDialogButtonBox::accepted, this, [this, &workspace, parent] {
            composeImported(workspace, parent, m_file.name, m_read);
            accept();
        });
        showRead(m_file.first);
    }

private:
    void readAgain() {
        m_open->setEnabled(false);
        const mail::Choices choices{m_encoding->encoding(),
                                    static_cast<std::size_t>(m_mail->currentIndex() + 1)};
        inBackground(
            this, [octets = m_file.octets, choices] { return mail::readMemo(asOctets(octets), choices); },
            [this, turn = ++m_turn](const ReadMemo& read) {
                if (turn == m_turn)
                    showRead(read);
            });
    }

    void showRead(const ReadMemo& read) {
        constexpr qsizetype maxShown = 16 * 1024;
        m_read = read.value_or(Noted<memo::Memo>());
        m_preview->setPlainText(read ? toQString(realisationOf(m_read.value)).left(maxShown) : QString());
        m_notes->setNotes(noteTexts(m_read.notes));
        read ? m_fault->clear() : m_fault->say(read.error());
        m_open->setEnabled(read.has_value());
    }

    MemoFile m_file;
    Noted<memo::Memo> m_read;
    unsigned m_turn = 0;
    QComboBox* m_mail = named(u"mail"_qs, new QComboBox);
    EncodingBox* m_encoding = new EncodingBox;
    QPlainTextEdit* m_preview = named(u"importPreview"_qs, new QPlainTextEdit);
    NotesStrip* m_notes = new NotesStrip(u"importNotes"_qs);
    Notice* m_fault = new Notice(u"importFault"_qs);
    QPushButton* m_open = pushButton(u"openMemo"_qs, tr("Open in the composer"), true);
};

void importMemo(Workspace& workspace, QWidget* parent) {
    const auto opened = [&workspace, parent](const Result<MemoFile>& file) {
        if (!file)
            showError(parent, file.error());
        else if (file->leavesAChoice())
            (new MemoImportDialog(workspace, parent, *file))->open();
        else if (file->first)
            composeImported(workspace, parent, file->name, *file->first);
        else
            showError(parent, {.message = fmt::format("{}: {}", file->name, file->first.error().message)});
    };
    chooseFileToOpen(
        parent, MemoComposer::tr("Import a memo"),
        MemoComposer::tr("E-mail and memo files (*.eml *.mbox *.fips98 *.json *.janap *.txt);;All files (*)"),
        [parent, opened](const QString& path) {
            inBackground(parent, [path] { return openMemoFile(path); }, opened);
        });
}

} // namespace wilco::widgets
