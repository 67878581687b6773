#pragma once

#include "core/links/link_type.h"
#include "widgets/fax/sheet_list.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QGridLayout;
class QLabel;

namespace wilco::widgets {

/// The choice of a fax's mode, with what each would take on the addressees' link.
class ModePanel : public QWidget {
    Q_OBJECT
public:
    ModePanel();

    void setDetails(const QJsonObject& details);
    /// The addressees' links, with every option filled in.
    void setLinks(const QList<links::LinkSettings>& links);
    /// `octets` is the size of the fax as a file.
    void showCost(const Airtimes& airtimes, qint64 octets);

    /// What was chosen, as far as the links can carry it.
    [[nodiscard]] fax::Mode mode() const;
    [[nodiscard]] QJsonObject details() const;
    /// Of the slowest 188-161D link.
    [[nodiscard]] LineTiming line() const { return m_line; }

Q_SIGNALS:
    void changed();

private:
    [[nodiscard]] fax::Mode wanted() const;
    QWidget* makeTable();
    void refresh();

    LineTiming m_line{fax::defaultRate};
    bool m_appended = false;
    bool m_group3 = false;

    QFormLayout* m_form;
    QComboBox* m_resolution;
    QComboBox* m_shades;
    QComboBox* m_coding;
    QComboBox* m_paper;
    QCheckBox* m_twoDimensional;
    QCheckBox* m_alert;
    QLabel* m_limit;
    QLabel* m_cost;
    QGridLayout* m_table = nullptr;
};

} // namespace wilco::widgets
