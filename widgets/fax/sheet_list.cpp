#include "widgets/fax/sheet_list.h"

#include "core/io/documents/parts.h"
#include "core/protocols/fax/transmitter.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/fax/page_pane.h"

namespace wilco::widgets {
namespace {

constexpr qsizetype maxUndoSteps = 30;
// Keys of Part::details, by which a saved draft is taken apart again.
constexpr QLatin1String bandRowsKey("band_rows");
constexpr QLatin1String coverKey("cover");

Sheet::Made makeSheet(const Sheet& sheet, const Sheet::Recipe& recipe) {
    const Result<documents::PreparedPage> prepared = sheet.prepare(recipe);
    if (!prepared)
        return {.recipe = recipe,
                .problem = toQString(prepared.error().message),
                .incomplete = prepared.error().code == ErrorCode::Refused};
    Part part = documents::toPart(prepared->page);
    part.details[bandRowsKey] = qRound(prepared->placed.top() * prepared->page.height());
    part.details[coverKey] = recipe.cover.has_value();
    return {recipe,
            part,
            thumbnailOf(prepared->page),
            prepared->notes,
            {},
            prepared->quarterTurns,
            prepared->mostlyBlack};
}

Sheet::Timed timeSheet(const Sheet& sheet, Sheet::Timed timed) {
    const fax::Mode chosen = timed.recipe.style.mode;
    for (const auto& resolution : namesOf(fax::Resolution{})) {
        if (resolution.value > fax::Resolution::High && resolution.value != chosen.resolution)
            continue;
        Sheet::Recipe recipe = timed.recipe;
        fax::Mode& mode = recipe.style.mode;
        mode.resolution = resolution.value;
        const Result<fax::Page> page = mode == chosen
                                           ? documents::toPage(sheet.made->part)
                                           : sheet.prepare(recipe).map([](documents::PreparedPage made) {
                                                 return std::move(made.page);
                                             });
        for (const auto& coding : namesOf(fax::Coding{})) {
            mode.coding = coding.value;
            mode.twoDimensional = timed.twoDimensional && coding.value != fax::Coding::Uncompressed;
            if (const Result<Duration> time =
                    page ? documents::airtime(*page, mode, timed.line.rate, timed.line.lineTime)
                         : Failure(page.error()))
                timed.airtimes[{mode.resolution, mode.coding}] = *time - fax::closingTime(timed.line.rate);
        }
    }
    return timed;
}

} // namespace

Result<documents::PreparedPage> Sheet::prepare(const Recipe& recipe) const {
    return recipe.cover ? documents::prepareCover(*recipe.cover, recipe.pages, recipe.style)
                        : documents::preparePage(*source, index, recipe.edit, recipe.style);
}

Result<Sheet> Sheet::reopened(const Part& part) {
    if (part.details[coverKey].toBool())
        return Sheet();
    const fax::Page page = WILCO_TRY(documents::toPage(part));
    const int band = std::clamp(part.details[bandRowsKey].toInt(), 0, (page.height() - 1) / 2);
    const documents::SourcePointer source =
        WILCO_TRY(documents::tiffSource(documents::toPart(page.rows(band, page.height() - 2 * band)).octets));
    return Sheet{.source = source, .edit = {.quarterTurns = 0}};
}

void SheetList::setPlan(const Plan& plan) {
    m_plan = plan;
    placeCover();
    work();
}

bool SheetList::isCover(int row) const {
    return row >= 0 && row < m_sheets.size() && !m_sheets[row].source;
}

void SheetList::placeCover() {
    if (m_plan.cover && !isCover(0)) {
        beginInsertRows({}, 0, 0);
        m_sheets.prepend({.name = tr("Cover sheet"), .key = ++m_lastKey});
        endInsertRows();
    } else if (!m_plan.cover && isCover(0)) {
        beginRemoveRows({}, 0, 0);
        m_sheets.removeFirst();
        endRemoveRows();
    }
}

void SheetList::remember() {
    m_history << m_sheets;
    if (m_history.size() > maxUndoSteps)
        m_history.removeFirst();
    Q_EMIT edited();
}

Result<> SheetList::add(QList<Sheet> sheets) {
    if (sheets.isEmpty())
        return {};
    WILCO_TRY(documents::checkPageCount(m_sheets.size() + sheets.size()));
    remember();
    for (Sheet& sheet : sheets)
        sheet.key = ++m_lastKey;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(sheets.size()) - 1);
    m_sheets << sheets;
    endInsertRows();
    work();
    return {};
}

void SheetList::change(int row, const std::function<void(Sheet&)>& alter) {
    if (!hasIndex(row, 0) || isCover(row))
        return;
    remember();
    alter(m_sheets[row]);
    work();
}

void SheetList::remove(int row) {
    if (!hasIndex(row, 0) || isCover(row))
        return;
    remember();
    beginRemoveRows({}, row, row);
    m_sheets.removeAt(row);
    endRemoveRows();
    work();
}

bool SheetList::moveRows(const QModelIndex&, int from, int count, const QModelIndex&, int before) {
    if (count != 1 || !hasIndex(from, 0) || isCover(from) || isCover(before) || before < 0 ||
        before > rowCount() || !beginMoveRows({}, from, from, {}, before))
        return false;
    remember();
    m_sheets.move(from, before > from ? before - 1 : before);
    endMoveRows();
    work();
    return true;
}

void SheetList::undo() {
    if (!canUndo())
        return;
    beginResetModel();
    m_sheets = m_history.takeLast();
    endResetModel();
    placeCover();
    Q_EMIT edited();
    work();
}

Sheet::Recipe SheetList::recipeFor(const Sheet& sheet) const {
    // The coding changes no pel, so choosing another prepares nothing anew.
    const fax::Mode raster{m_plan.mode.resolution, m_plan.mode.shades, fax::Coding::Compressed,
                           m_plan.mode.paper};
    return {sheet.edit,
            {raster, sheet.content, m_plan.marking},
            sheet.source ? std::nullopt : m_plan.cover,
            sheet.source ? 0 : rowCount()};
}

bool SheetList::isMade(const Sheet& sheet) const {
    return sheet.made && sheet.made->recipe == recipeFor(sheet);
}

bool SheetList::isTimed(const Sheet& sheet) const {
    return sheet.timed && sheet.timed->recipe == recipeFor(sheet) && sheet.timed->line == m_plan.line &&
           sheet.timed->twoDimensional == m_plan.mode.twoDimensional;
}

int SheetList::pending() const {
    return static_cast<int>(
        std::ranges::count_if(m_sheets, [this](const Sheet& sheet) { return !isMade(sheet); }));
}

QList<Part> SheetList::parts() const {
    QList<Part> parts;
    for (const Sheet& sheet : m_sheets)
        if (sheet.made && sheet.made->problem.isEmpty())
            parts << sheet.made->part;
    return parts;
}

QStringList SheetList::notes() const {
    constexpr qsizetype mostNumbers = 12;
    QStringList notes;
    QStringList ofPages;
    QHash<QString, QStringList> numbers;
    for (int number = 1; const Sheet& sheet : m_sheets) {
        notes << sheet.fileNotes;
        for (const QString& note : sheet.made&& m_sheets.size() > 1 ? sheet.made->notes : QStringList()) {
            if (!numbers.contains(note))
                ofPages << note;
            if (QStringList& pages = numbers[note]; pages.size() <= mostNumbers)
                pages << (pages.size() < mostNumbers ? QString::number(number) : u"…"_qs);
        }
        ++number;
    }
    notes.removeDuplicates();
    for (const QString& note : std::as_const(ofPages))
        notes << (numbers[note].size() > 1 ? tr("Pages %1: %2") : tr("Page %1: %2"))
                     .arg(numbers[note].join(u", "), note);
    return notes;
}

Airtimes SheetList::airtimes() const {
    if (m_sheets.isEmpty() ||
        !std::ranges::all_of(m_sheets, [this](const Sheet& sheet) { return isTimed(sheet); }))
        return {};
    Airtimes total;
    for (const auto& [mode, first] : m_sheets.first().timed->airtimes)
        total[mode] = fax::closingTime(m_plan.line.rate);
    for (const Sheet& sheet : m_sheets) {
        std::erase_if(total, [&](const auto& entry) { return !sheet.timed->airtimes.contains(entry.first); });
        for (auto& [mode, time] : total)
            time += sheet.timed->airtimes.at(mode);
    }
    return total;
}

void SheetList::work() {
    if (!m_sheets.isEmpty())
        Q_EMIT dataChanged(index(0), index(rowCount() - 1));
    Q_EMIT progressed();
    if (m_working)
        return;
    const auto unmade = hasIndex(m_favoured, 0) && !isMade(m_sheets.at(m_favoured))
                            ? m_sheets.cbegin() + m_favoured
                            : std::find_if_not(m_sheets.cbegin(), m_sheets.cend(),
                                               [this](const Sheet& sheet) { return isMade(sheet); });
    const auto untimed = std::find_if_not(m_sheets.cbegin(), m_sheets.cend(),
                                          [this](const Sheet& sheet) { return isTimed(sheet); });
    if (unmade != m_sheets.cend()) {
        m_working = true;
        inBackground(
            this, [sheet = *unmade, recipe = recipeFor(*unmade)] { return makeSheet(sheet, recipe); },
            [this, key = unmade->key](const Sheet::Made& made) {
                finish(key, [&](Sheet& sheet) { sheet.made = made; });
                Q_EMIT edited();
            });
    } else if (untimed != m_sheets.cend() && m_plan.line.rate > 0) {
        m_working = true;
        const Sheet::Timed wanted{recipeFor(*untimed), m_plan.line, m_plan.mode.twoDimensional};
        inBackground(
            this, [sheet = *untimed, wanted] { return timeSheet(sheet, wanted); },
            [this, key = untimed->key](const Sheet::Timed& timed) {
                finish(key, [&](Sheet& sheet) { sheet.timed = timed; });
            });
    }
}

void SheetList::finish(qint64 key, const std::function<void(Sheet&)>& record) {
    m_working = false;
    if (const auto sheet = std::ranges::find(m_sheets, key, &Sheet::key); sheet != m_sheets.end())
        record(*sheet);
    work();
}

int SheetList::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_sheets.size());
}

QVariant SheetList::data(const QModelIndex& index, int role) const {
    const Sheet& sheet = m_sheets[index.row()];
    const bool failed = sheet.made && !sheet.made->problem.isEmpty();
    switch (role) {
    case Qt::DisplayRole:
        return failed ? tr("%1: failed").arg(index.row() + 1) : QString::number(index.row() + 1);
    case Qt::ToolTipRole: return plainTip(sheet.name);
    case Qt::AccessibleDescriptionRole: return sheet.name;
    case thumbnailRole: return sheet.made ? sheet.made->thumbnail : QImage();
    default: return {};
    }
}

Qt::ItemFlags SheetList::flags(const QModelIndex& index) const {
    if (!index.isValid())
        return Qt::ItemIsDropEnabled;
    return QAbstractListModel::flags(index) |
           (isCover(index.row()) ? Qt::NoItemFlags : Qt::ItemIsDragEnabled);
}

} // namespace wilco::widgets

#include "moc_sheet_list.cpp"
