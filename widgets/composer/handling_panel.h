#pragma once

#include "core/station/outbound/sending.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace wilco::widgets {

/// How a message is to be handled: its markings and requests, and on demand the rest of its 47001 header.
class HandlingPanel : public QWidget {
    Q_OBJECT
public:
    HandlingPanel();

    void load(const station::Draft& draft);
    void store(station::Draft& draft) const;

    /// Traffic without a 47001 header has only markings.
    void setHasHeader(bool hasHeader);
    /// For the station's defaults: everything shows at once, but nothing that belongs to one message.
    void showDefaultsOnly();
    /// Whether what is typed can be understood. If not, the cause shows beside its field.
    bool isReadable();

Q_SIGNALS:
    void changed();

private:
    QWidget* makeMore();
    void echoPerishes();

    QComboBox* m_precedence;
    QComboBox* m_classification;
    QWidget* m_requests;
    QCheckBox* m_machine;
    QCheckBox* m_operator;
    QCheckBox* m_reply;
    QPushButton* m_showMore;
    QWidget* m_more = nullptr;
    QFormLayout* m_perMessage = nullptr;
    QSpinBox* m_retries;
    QSpinBox* m_timeout;
    QComboBox* m_operation;
    QComboBox* m_compression;
    QLineEdit* m_perishes;
    QLabel* m_perishesRemark;
    QLineEdit* m_release;
    QLineEdit* m_references;
};

/// A draft's size, with its airtime where that is known.
QString estimateText(const station::Estimate& estimate);

} // namespace wilco::widgets
