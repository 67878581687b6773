#pragma once

#include "core/base/markings.h"
#include "core/io/files/part.h"

#include <QDialog>

#include <memory>

class QLabel;
class QPlainTextEdit;
class QStackedWidget;
class QToolBar;

namespace wilco::widgets {

class EmptyState;
class PagePane;
class PicturePane;

/// Shows a fax, an image, a PDF file or a text. Nothing is ever handed to another program.
class AttachmentViewer : public QDialog {
    Q_OBJECT
public:
    AttachmentViewer(const Part& part, Classification marking, QWidget* parent);

private:
    struct Document;
    struct Sheet;

    void turnTo(int page);
    void display(Sheet sheet);

    std::shared_ptr<const Document> m_document;
    int m_page = 0;
    QStackedWidget* m_stack;
    EmptyState* m_empty;
    PagePane* m_fax;
    PicturePane* m_picture;
    QPlainTextEdit* m_text;
    QToolBar* m_pager;
    QLabel* m_position;
};

} // namespace wilco::widgets
