#pragma once

#include "core/station/kinds/content.h"
#include "widgets/common/workspace.h"

#include <QKeySequence>

namespace wilco::widgets {

class DraftWindow;

/// An entry of the general composer's "Message" box.
struct BodyChoice {
    enum class Editor {
        Text,
        Form,
        File,
        TextOrFile, ///< The file is read as text, in an encoding that can be chosen.
        Kept,       ///< It cannot be edited, and is offered only to a draft that is one.
    };

    QString text;
    Editor editor = Editor::File;
    /// What it sets in the draft. A choice without a format keeps the usual one.
    store::Kind kind;
    QString form;
    std::optional<header::Format> format;
    QJsonObject details;
    /// Shown under the file's name.
    QString remark;
    /// Filled in from MessageUi::icon if it is empty.
    QString icon;
    /// What finds it, beside the words of its text.
    QString keywords;
    /// A photograph is offered at smaller sizes.
    bool shrinks = false;
};

/// What a composer needs to know of the station when it opens.
struct ComposerSetting {
    std::shared_ptr<const vmf::Catalogue> catalogue;
    station::Settings settings;
};

/// A part of the reading pane. It is given every message, and shows itself only where it applies.
struct MessageViewer {
    QWidget* widget = nullptr;
    int stretch = 0;
    /// `opened` is false when the same message has only changed.
    std::function<void(const station::Content& content, bool opened)> show;
};

/// An entry of the Message menu that begins a draft from the chosen message.
struct DraftAction {
    QString name;
    QString text;
    QKeySequence keys;
    /// Actions with the same title here share a submenu.
    QString submenu;
    bool (*appliesTo)(const store::Message& message) = nullptr;
    std::function<Result<station::Draft>(station::Context& context, store::MessageId id)> draft;
};

/// What the window has for one kind of message, as station::MessageType is what the station has. A kind needs
/// none: it is then listed and read like a file. widgets/kinds has the built-in ones.
struct MessageUi {
    /// An entry of the Station menu.
    struct NewAction {
        QString name;
        QString icon;
        QString text;
        QKeySequence keys;
    };
    using MessageAction = void (*)(Workspace& workspace, QWidget* parent, store::MessageId id);

    store::Kind kind;
    QString icon = u"attach"_qs;
    std::optional<NewAction> newAction;

    /// Its entries in the general composer, or else a composer of its own.
    QList<BodyChoice> (*bodyChoices)(const vmf::Catalogue& catalogue) = nullptr;
    DraftWindow* (*compose)(Workspace& workspace, const station::Draft& draft,
                            std::optional<store::MessageId> saved) = nullptr;

    MessageViewer (*makeViewer)(Workspace& workspace) = nullptr;
    /// The badge of a message with a problem, if "Problem" is not the word.
    QString problemBadge;
    /// Badges of its own: one beside the markings, and one for what the operator still has to do.
    QString (*markBadge)(const store::Message& message) = nullptr;
    QString (*taskBadge)(const store::Message& message) = nullptr;
    /// Whether its row gets a paper clip.
    bool (*hasAttachments)(const store::Message& message) = nullptr;

    QList<DraftAction> actions;
    /// Null: its PDU or its parts are forwarded.
    Result<station::Draft> (*forwardDraft)(station::Context& context, store::MessageId id) = nullptr;
    QString exportFilter;
    /// In place of the usual export and printing. A kind that prints itself is printed alone.
    MessageAction exportAlone = nullptr;
    MessageAction printAlone = nullptr;
};

} // namespace wilco::widgets
