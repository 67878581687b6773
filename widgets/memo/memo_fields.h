#pragma once

#include "core/station/kinds/memo/memo_draft.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace wilco::widgets {

/// The fields of a memo that the composer shows only on request.
class MemoFields : public QWidget {
    Q_OBJECT
public:
    explicit MemoFields(station::Station& station);

    void load(const station::MemoExtras& extras);
    /// Changes only what the user has changed, so that what was loaded keeps its separate values.
    void store(station::MemoExtras& extras) const;
    [[nodiscard]] bool isEmpty() const;
    /// Whether its dates can be understood. If not, the cause shows below them.
    bool isReadable();

Q_SIGNALS:
    void changed();

private:
    [[nodiscard]] QStringList valuesOf(memo::FieldId id) const;
    void echoDates();

    QMap<memo::FieldId, QLineEdit*> m_edits;
    QCheckBox* m_circulate;
    QLineEdit* m_obsoletes;
    QLabel* m_dateEcho;
    QLabel* m_dateError;
};

} // namespace wilco::widgets
