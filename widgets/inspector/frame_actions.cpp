#include "widgets/inspector/frame_actions.h"

#include "core/protocols/47001/header/codec.h"
#include "widgets/common/background.h"
#include "widgets/common/controls.h"
#include "widgets/inspector/compare_dialog.h"
#include "widgets/inspector/edit_dialog.h"
#include "widgets/inspector/frame_model.h"
#include "widgets/inspector/replay_dialog.h"

#include <QTreeView>

namespace wilco::inspector {

FrameActions::FrameActions(QWidget* view, QTreeView* list, const vmf::Catalogue& catalogue)
    : QObject(view), m_view(view), m_list(list), m_catalogue(catalogue),
      m_compare(widgets::viewAction(view, u"compareFrames"_qs, u"checks"_qs, tr("Compare"),
                                    Qt::CTRL | Qt::Key_Equal, [this] { compare(); })),
      m_edit(widgets::viewAction(view, u"editFrame"_qs, u"compose"_qs, tr("Edit and send…"),
                                 Qt::CTRL | Qt::SHIFT | Qt::Key_E, [this] { edit(); })),
      m_replay(widgets::viewAction(
          view, u"replayFrames"_qs, u"retry"_qs, tr("Replay…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P,
          [this] { (new ReplayDialog(model().rows(), model().shownPlaces(), m_view))->show(); })) {}

const FrameModel& FrameActions::model() const {
    return *static_cast<const FrameModel*>(m_list->model());
}

void FrameActions::update() {
    m_compare->setEnabled(model().rowCount() > 1);
    m_edit->setEnabled(m_list->currentIndex().isValid());
    m_replay->setEnabled(model().rowCount() > 0);
}

void FrameActions::compare() {
    std::set<int> rows;
    for (const QItemSelectionRange& range : m_list->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom() && rows.size() <= 2; ++row)
            rows.insert(row);
    if (rows.size() != 2) {
        Q_EMIT refused(tr("Choose two frames to compare: hold Ctrl to add the second."));
        return;
    }
    QStringList numbers;
    for (const int row : rows)
        numbers.append(model().index(row, FrameModel::Number).data().toString());
    widgets::inBackground(
        this,
        [first = model().at(*rows.begin()).frame, second = model().at(*rows.rbegin()).frame,
         catalogue = m_catalogue] { return inspect::compare(first, second, catalogue); },
        [this, numbers](QList<inspect::ComparedField> fields) {
            (new CompareDialog(std::move(fields), numbers, m_view))->show();
        });
}

void FrameActions::edit() {
    const inspect::Listed& row = model().at(m_list->currentIndex().row());
    if (row.frame.kind != links::FrameKind::Pdu || row.cutShort ||
        header::decodePdu(asOctets(row.frame.octets)).fault)
        Q_EMIT refused(tr("Only a whole PDU whose header can be read can be edited. For segments, choose "
                          "their reassembled row."));
    else
        (new EditDialog(row.frame, m_view))->show();
}

} // namespace wilco::inspector

#include "moc_frame_actions.cpp"
