#include "widgets/inspector/frame_model.h"

#include "widgets/common/controls.h"

#include <QDateTime>

namespace wilco::inspector {

FrameModel::FrameModel(std::size_t maxFrames, qsizetype maxOctets, QObject* parent)
    : QAbstractTableModel(parent), m_maxFrames(maxFrames), m_maxOctets(maxOctets) {}

void FrameModel::append(const QList<inspect::Listed>& rows) {
    std::vector<std::size_t> passing;
    for (const inspect::Listed& row : rows) {
        if (passes(row, firstNumber() + m_rows.size()))
            passing.push_back(m_dropped + m_rows.size());
        m_rows.push_back(row);
        m_octets += row.frame.octets.size();
    }
    if (!passing.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(passing.size()) - 1);
        m_shown.insert(m_shown.end(), passing.begin(), passing.end());
        endInsertRows();
    }
    dropOldest();
}

void FrameModel::dropOldest() {
    std::size_t surplus = 0;
    for (; m_rows.size() - surplus > m_maxFrames || m_octets > m_maxOctets; ++surplus)
        m_octets -= m_rows[surplus].frame.octets.size();
    if (const auto kept = std::ranges::lower_bound(m_shown, m_dropped + surplus); kept != m_shown.begin()) {
        beginRemoveRows({}, 0, static_cast<int>(kept - m_shown.begin()) - 1);
        m_shown.erase(m_shown.begin(), kept);
        endRemoveRows();
    }
    m_rows.erase(m_rows.begin(), m_rows.begin() + static_cast<std::ptrdiff_t>(surplus));
    m_dropped += surplus;
}

void FrameModel::clear() {
    beginResetModel();
    m_rows.clear();
    m_shown.clear();
    m_dropped = 0;
    m_octets = 0;
    endResetModel();
}

void FrameModel::setFilter(const FrameFilter& filter) {
    beginResetModel();
    m_filter = filter;
    m_shown.clear();
    for (std::size_t place = 0; place < m_rows.size(); ++place)
        if (passes(m_rows[place], firstNumber() + place))
            m_shown.push_back(m_dropped + place);
    endResetModel();
}

inspect::Places FrameModel::shownPlaces() const {
    inspect::Places places;
    for (const std::size_t place : m_shown)
        places.insert(places.end(), static_cast<qsizetype>(place - m_dropped));
    return places;
}

bool FrameModel::passes(const inspect::Listed& row, std::size_t number) const {
    if ((m_filter.followed && !m_filter.followed->contains(number)) || !m_filter.query.matches(row))
        return false;
    if ((m_filter.faultsOnly && !row.summary.faulty) ||
        (!m_filter.link.isEmpty() && row.frame.link != m_filter.link))
        return false;
    const std::array cells{&row.summary.text, &row.summary.protocol, &row.frame.link, &row.frame.source,
                           &row.frame.destination};
    return std::ranges::all_of(m_filter.words, [&cells](QStringView word) {
        const bool unwanted = word.size() > 1 && word.startsWith(u'-');
        const auto holdsIt = [&](const QString* cell) {
            return cell->contains(word.mid(unwanted ? 1 : 0), Qt::CaseInsensitive);
        };
        return std::ranges::any_of(cells, holdsIt) != unwanted;
    });
}

int FrameModel::rowOf(std::size_t number) const {
    const auto found = std::ranges::lower_bound(m_shown, number - 1);
    return found != m_shown.end() && *found == number - 1 ? static_cast<int>(found - m_shown.begin()) : -1;
}

int FrameModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
}

QString FrameModel::textAt(int row, int column) const {
    const auto& [frame, summary, reassembled, captured, cutShort] = at(row);
    const qint64 milliseconds = frame.time.time_since_epoch().count();
    switch (column) {
    case Number: return captured != 0 ? QString::number(captured) : QString::number(numberAt(row));
    case Time:
        return milliseconds == 0
                   ? QString()
                   : QDateTime::fromMSecsSinceEpoch(milliseconds, Qt::UTC).toString(u"hh:mm:ss.zzz");
    case Link:
        if (frame.link.isEmpty())
            return {};
        return (frame.direction == links::Direction::In ? tr("In on %1") : tr("Out on %1")).arg(frame.link);
    case Source: return frame.source;
    case Destination: return frame.destination;
    case Protocol: return summary.protocol;
    case Length: return QString::number(frame.octets.size());
    default: return summary.text;
    }
}

QVariant FrameModel::data(const QModelIndex& index, int role) const {
    const inspect::Listed& row = at(index.row());
    if (role == Qt::DisplayRole)
        return textAt(index.row(), index.column());
    if (role == Qt::ToolTipRole)
        return widgets::plainTip(textAt(index.row(), index.column()));

    if (role == Qt::ForegroundRole && (row.summary.faulty || row.frame.kind == links::FrameKind::Segment))
        return widgets::inkOf(row.summary.faulty ? widgets::Tone::Bad : widgets::Tone::Quiet);
    if (role == Qt::DecorationRole && index.column() == Summary && row.summary.faulty)
        return widgets::icon(u"warning"_qs, widgets::Tone::Bad);
    return {};
}

QVariant FrameModel::headerData(int section, Qt::Orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{tr("No."),         tr("Time (UTC)"), tr("Link"),   tr("Source"),
                       tr("Destination"), tr("Protocol"),   tr("Octets"), tr("Summary")}
        .value(section);
}

} // namespace wilco::inspector

#include "moc_frame_model.cpp"
