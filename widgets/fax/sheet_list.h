#pragma once

#include "core/io/documents/prepare.h"
#include "core/protocols/fax/appended.h"

#include <QAbstractListModel>

#include <map>

namespace wilco::widgets {

/// The time on the line of each mode that has been worked out.
using Airtimes = std::map<std::pair<fax::Resolution, fax::Coding>, Duration>;

/// What decides airtime, beside the mode.
struct LineTiming {
    /// 0 for a fax that crosses no 188-161D link.
    int rate = 0;
    Duration lineTime = fax::standardLineTime;

    bool operator==(const LineTiming&) const = default;
};

/// One page of a fax that is being composed.
struct Sheet {
    /// All that decides what the page looks like.
    struct Recipe {
        documents::Edit edit;
        documents::Style style;
        std::optional<documents::Cover> cover;
        int pages = 0;

        bool operator==(const Recipe&) const = default;
    };
    struct Made {
        Recipe recipe;
        Part part;
        QImage thumbnail;
        QStringList notes;
        /// Why there is no part.
        QString problem;
        int quarterTurns = 0;
        bool mostlyBlack = false;
        /// The problem is only that part of the page is missing.
        bool incomplete = false;
    };
    struct Timed {
        Recipe recipe;
        LineTiming line;
        bool twoDimensional = false;
        Airtimes airtimes;
    };

    QString name;
    /// Null for the cover sheet.
    documents::SourcePointer source;
    int index = 0;
    documents::Edit edit;
    documents::Content content = documents::Content::Text;
    qint64 key = 0;
    std::optional<Made> made;
    std::optional<Timed> timed;
    /// About the file that it came from.
    QStringList fileNotes;

    [[nodiscard]] Result<documents::PreparedPage> prepare(const Recipe& recipe) const;
    /// A page of a saved draft, without the marking that the composer gave it. Null source for its cover
    /// sheet.
    static Result<Sheet> reopened(const Part& part);
};

/// The composer's pages. It prepares them in the background, one at a time, and keeps them packed.
class SheetList : public QAbstractListModel {
    Q_OBJECT
public:
    using QAbstractListModel::QAbstractListModel;

    struct Plan {
        fax::Mode mode;
        QString marking;
        std::optional<documents::Cover> cover;
        LineTiming line;
    };

    void setPlan(const Plan& plan);
    /// This row is prepared first.
    void setFavoured(int row) { m_favoured = row; }

    Result<> add(QList<Sheet> sheets);
    /// Neither applies to the cover sheet.
    void change(int row, const std::function<void(Sheet&)>& alter);
    void remove(int row);
    void undo();
    [[nodiscard]] bool canUndo() const { return !m_history.isEmpty(); }

    [[nodiscard]] const QList<Sheet>& sheets() const { return m_sheets; }
    [[nodiscard]] Sheet::Recipe recipeFor(const Sheet& sheet) const;
    /// How many pages are not yet as the plan wants them.
    [[nodiscard]] int pending() const;
    /// The pages as they were last prepared.
    [[nodiscard]] QList<Part> parts() const;
    /// The notes of the files, and those of the pages if there are several, each said once.
    [[nodiscard]] QStringList notes() const;
    /// Of the whole fax; empty until every page has been timed.
    [[nodiscard]] Airtimes airtimes() const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    bool moveRows(const QModelIndex&, int from, int count, const QModelIndex&, int before) override;

Q_SIGNALS:
    /// A page, its order or its airtime has changed.
    void progressed();
    /// parts() has changed.
    void edited();

private:
    [[nodiscard]] bool isMade(const Sheet& sheet) const;
    [[nodiscard]] bool isTimed(const Sheet& sheet) const;
    [[nodiscard]] bool isCover(int row) const;
    void remember();
    void placeCover();
    void work();
    void finish(qint64 key, const std::function<void(Sheet&)>& record);

    QList<Sheet> m_sheets;
    QList<QList<Sheet>> m_history;
    Plan m_plan;
    qint64 m_lastKey = 0;
    int m_favoured = 0;
    bool m_working = false;
};

} // namespace wilco::widgets
