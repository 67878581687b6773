#include "widgets/common/addressee_edit.h"

#include "core/station/directory/link_types.h"
#include "core/store/directory.h"
#include "core/tools/exchange/input.h"
#include "widgets/common/theme.h"

#include <QAbstractItemView>
#include <QAction>
#include <QCompleter>
#include <QKeyEvent>
#include <QStringListModel>

namespace wilco::widgets {
namespace {

struct Offer {
    QStringList units;
    QStringList groups;
};

Offer offerOf(store::Database& db, const QList<links::Content>& contents) {
    Offer offer;
    for (const links::Content content : contents) {
        for (const links::LinkSettings& link : store::listLinks(db)) {
            const auto type = station::linkTypeOf(link.protocol);
            if (!type || !(*type)->carries.contains(content))
                continue;
            for (const store::Unit& unit : store::unitsOnLink(db, link.name)) {
                offer.units.append(unit.name);
                offer.groups += unit.groups;
            }
        }
    }
    offer.units.sort(Qt::CaseInsensitive); // BRAVO before BRAVO-HF.
    offer.units.removeDuplicates();
    offer.groups.removeDuplicates();
    return offer;
}

} // namespace

AddresseeEdit::AddresseeEdit(station::Station& station, const QString& name)
    : m_names(new QStringListModel(this)), m_completer(new QCompleter(m_names, this)),
      m_refresher(new Refresher(station, this, [this] { load(); })) {
    setObjectName(name);
    setPlaceholderText(tr("Units or groups, separated by commas"));
    m_completer->setWidget(this);
    m_completer->setCaseSensitivity(Qt::CaseInsensitive);
    connect(m_completer, qOverload<const QString&>(&QCompleter::activated), this, &AddresseeEdit::take);
    connect(this, &QLineEdit::textEdited, this, [this](const QString& typed) {
        const QString last = typed.section(u',', -1).trimmed();
        if (last.isEmpty() || m_names->stringList().contains(last, Qt::CaseInsensitive))
            m_completer->popup()->hide();
        else
            suggest(last);
    });
    QAction* list = addAction(icon(u"units"_qs, Tone::Quiet), TrailingPosition);
    list->setText(tr("Choose from the address book"));
    connect(list, &QAction::triggered, this, [this] { suggest({}); });
}

QStringList AddresseeEdit::names() const {
    return exchange::splitAtCommas(text());
}

void AddresseeEdit::propose(const QStringList& names) {
    setNames(names);
    if (window()->focusWidget() == this)
        selectAll();
}

void AddresseeEdit::offerFor(const QList<links::Content>& contents) {
    if (std::exchange(m_contents, contents) != contents)
        m_refresher->refresh();
}

void AddresseeEdit::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_completer->popup()->isVisible() &&
        (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Tab || key == Qt::Key_Escape))
        event->ignore(); // The completer takes it.
    else if (key == Qt::Key_Down)
        suggest({});
    else
        QLineEdit::keyPressEvent(event);
}

bool AddresseeEdit::focusNextPrevChild(bool next) {
    if (QAbstractItemView* popup = m_completer->popup(); popup->isVisible()) {
        if (next && popup->currentIndex().isValid())
            take(popup->currentIndex().data().toString());
        popup->hide();
    }
    return QLineEdit::focusNextPrevChild(next);
}

void AddresseeEdit::load() {
    m_refresher->fetch(
        [contents = m_contents](station::Context& context) -> Result<Offer> {
            return offerOf(context.db(), contents);
        },
        [this](const Result<Offer>& offer) {
            if (!offer || m_names->stringList() == offer->units + offer->groups)
                return;
            m_names->setStringList(offer->units + offer->groups);
            Q_EMIT offered(offer->units);
        });
}

void AddresseeEdit::suggest(const QString& prefix) {
    m_appending = prefix.isEmpty();
    // For "br", Tab must take BRAVO and not ABRAMS.
    const bool begins = std::ranges::any_of(m_names->stringList(), [&prefix](const QString& name) {
        return name.startsWith(prefix, Qt::CaseInsensitive);
    });
    m_completer->setFilterMode(begins ? Qt::MatchStartsWith : Qt::MatchContains);
    m_completer->setCompletionPrefix(prefix);
    m_completer->complete();
    m_completer->popup()->setCurrentIndex(m_completer->completionModel()->index(0, 0));
}

void AddresseeEdit::take(const QString& name) {
    QStringList all = names();
    if (!m_appending && !all.isEmpty())
        all.removeLast();
    if (!all.contains(name))
        all.append(name);
    setNames(all);
}

} // namespace wilco::widgets

#include "moc_addressee_edit.cpp"
