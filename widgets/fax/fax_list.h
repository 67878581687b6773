#pragma once

#include "core/engine/station.h"
#include "core/store/messages.h"
#include "widgets/common/message_states.h"
#include "widgets/common/row_model.h"

#include <QCache>
#include <QImage>
#include <QSet>

class QListView;

namespace wilco::widgets {

/// A stored fax, or the page that is arriving on a link.
struct FaxEntry {
    /// The message's id, or below 0 for an arriving page.
    qint64 key = 0;
    QString title;
    QString when;
    QString state;
    bool bold = false;
    bool troubled = false;

    static FaxEntry of(const store::Message& message, const MessageStates& states);
};

/// The faxes with their first pages, which are fetched as their rows come into sight.
class FaxListModel : public RowModel<FaxEntry> {
    Q_OBJECT
public:
    FaxListModel(station::Station& station, QObject* parent);

    /// A view that draws this model.
    QListView* makeView();

protected:
    [[nodiscard]] qint64 keyOf(const FaxEntry& entry) const override { return entry.key; }
    [[nodiscard]] QVariant cell(const FaxEntry& entry, int column, int role) const override;

Q_SIGNALS:
    void thumbnailMissed(qint64 key) const;

private:
    void fetchThumbnail(qint64 key);

    station::Station& m_station;
    QCache<qint64, QImage> m_thumbnails;
    QSet<qint64> m_fetching;
};

} // namespace wilco::widgets
