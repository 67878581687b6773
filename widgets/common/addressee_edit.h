#pragma once

#include "core/links/traffic.h"
#include "widgets/common/refresher.h"

#include <QLineEdit>

class QCompleter;
class QStringListModel;

namespace wilco::widgets {

/// Names from the address book, separated by commas, with completion and a button that lists them.
class AddresseeEdit : public QLineEdit {
    Q_OBJECT
public:
    AddresseeEdit(station::Station& station, const QString& name);

    [[nodiscard]] QStringList names() const;
    void setNames(const QStringList& names) { setText(names.join(u", ")); }
    /// The same, but selected, so that typing replaces it.
    void propose(const QStringList& names);

    /// Offers only units whose link carries one of these, and the groups they are in.
    void offerFor(const QList<links::Content>& contents);

Q_SIGNALS:
    /// The units now on offer.
    void offered(const QStringList& units);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    void load();
    void suggest(const QString& prefix);
    void take(const QString& name);

    QList<links::Content> m_contents{links::Content::Pdu};
    QStringListModel* m_names;
    QCompleter* m_completer;
    Refresher* m_refresher;
    bool m_appending = false;
};

} // namespace wilco::widgets
