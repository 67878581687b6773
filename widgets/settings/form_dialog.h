#pragma once

#include "widgets/common/workspace.h"

#include <QDialog>

class QDialogButtonBox;
class QFormLayout;

namespace wilco::widgets {

class Notice;

/// A form that closes only once what it holds is committed. A refusal shows in it, and nothing typed is lost.
class FormDialog : public QDialog {
    Q_OBJECT
public:
    FormDialog(QWidget* parent, const QString& name, const QString& title, const QString& confirmation);

protected:
    virtual void submit() = 0;
    void commit(station::Station& station, const std::function<Result<>(station::Context&)>& work);
    void showEvent(QShowEvent* event) override;

    QFormLayout* const form;
    Notice* const notice;
    QDialogButtonBox* const buttons;
};

} // namespace wilco::widgets
