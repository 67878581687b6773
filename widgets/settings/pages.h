#pragma once

#include "widgets/common/workspace.h"

#include <QWidget>

class QBoxLayout;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QTreeWidget;

/// The pages of the settings window. Each change applies at once.
namespace wilco::widgets {

class HandlingPanel;
class Notice;
class Refresher;

/// Who the station is, and the defaults of a new message.
class StationPage : public QWidget {
    Q_OBJECT
public:
    explicit StationPage(Workspace& workspace);

private:
    void load();
    void save();

    Workspace& m_workspace;
    QLineEdit* m_name;
    QLineEdit* m_urn;
    QLineEdit* m_position;
    QLineEdit* m_groupUrns;
    HandlingPanel* m_handling;
    QSpinBox* m_overdue;
    Notice* m_notice;
    /// As last loaded or saved; empty until then.
    QMap<QString, QString> m_stored;
};

/// A list with a row of buttons under it.
class ListPage : public QWidget {
    Q_OBJECT
protected:
    ListPage(const QString& name, const QString& accessibleName, const QStringList& titles);

    QPushButton* addButton(const QString& name, const QString& text, const std::function<void()>& act);
    /// Enabled while a row is chosen; `act` gets that row's first cell.
    QPushButton* addRowButton(const QString& name, const QString& text,
                              const std::function<void(const QString&)>& act);

    QTreeWidget* const list;
    Notice* const notice;

private:
    QBoxLayout* m_buttons;
};

class LinksPage : public ListPage {
    Q_OBJECT
public:
    explicit LinksPage(Workspace& workspace);
};

class UnitsPage : public ListPage {
    Q_OBJECT
public:
    explicit UnitsPage(Workspace& workspace);

private:
    void edit(const QString& name);
    void import(const QString& path);

    Workspace& m_workspace;
    Refresher* m_refresher;
};

class DictionariesPage : public ListPage {
    Q_OBJECT
public:
    explicit DictionariesPage(Workspace& workspace);

private:
    Refresher* m_refresher;
};

/// The position receiver, and automatic position reports.
class PositionPage : public QWidget {
    Q_OBJECT
public:
    explicit PositionPage(Workspace& workspace);

private:
    void load();
    void save(const QString& key, const QString& value);
    void showFix();

    Workspace& m_workspace;
    QLineEdit* m_receiver;
    QLineEdit* m_baud;
    QLineEdit* m_reportTo;
    QSpinBox* m_interval;
    QSpinBox* m_distance;
    Notice* m_fix;
    Notice* m_notice;
    /// As last loaded or saved; empty until then.
    QMap<QString, QString> m_stored;
};

/// Theme, font, language, and how an alarm makes itself known.
class LookPage : public QWidget {
    Q_OBJECT
public:
    explicit LookPage(Workspace& workspace);
};

} // namespace wilco::widgets
