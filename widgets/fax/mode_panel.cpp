#include "widgets/fax/mode_panel.h"

#include "core/io/documents/parts.h"
#include "core/station/directory/link_types.h"
#include "widgets/common/controls.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QToolButton>

namespace wilco::widgets {
namespace {

template <NamedEnum Enum>
QComboBox* modeBox(const QString& name, const QStringList& labels) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const auto& word : namesOf(Enum{}))
        box->addItem(labels[box->count()], static_cast<int>(word.value));
    return box;
}

QStringList resolutionNames() {
    return {ModePanel::tr("Low"),       ModePanel::tr("Medium"),  ModePanel::tr("High"),
            ModePanel::tr("Superfine"), ModePanel::tr("300 dpi"), ModePanel::tr("Ultrafine")};
}

} // namespace

ModePanel::ModePanel()
    : m_form(new QFormLayout(this)),
      m_resolution(modeBox<fax::Resolution>(u"resolution"_qs, resolutionNames())),
      m_shades(modeBox<fax::Shades>(u"shades"_qs,
                                    {tr("Black and white"), tr("4 grays"), tr("8 grays"), tr("16 grays")})),
      m_coding(modeBox<fax::Coding>(u"coding"_qs,
                                    {tr("Uncompressed"), tr("Compressed"), tr("Compressed with FEC")})),
      m_paper(modeBox<fax::Paper>(u"paper"_qs, {tr("215 mm (A4)"), tr("255 mm (B4)"), tr("303 mm (A3)")})),
      m_twoDimensional(new QCheckBox(tr("Two-dimensional coding"))),
      m_alert(new QCheckBox(tr("Alert the far operator"))), m_limit(plainLabel({}, Tone::Warning)),
      m_cost(plainLabel({}, Tone::Quiet)) {
    m_twoDimensional->setObjectName(u"twoDimensional"_qs);
    m_alert->setObjectName(u"alert"_qs);
    m_limit->setObjectName(u"modeLimit"_qs);
    m_cost->setObjectName(u"faxCost"_qs);
    m_coding->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_coding->setToolTip(
        tr("FEC takes a little longer, and keeps a page legible with one bit in a hundred wrong."));
    m_form->setContentsMargins({});
    m_form->addRow(tr("Resol&ution"), m_resolution);
    m_form->addRow(tr("S&hades"), m_shades);
    m_form->addRow(tr("Cod&ing"), m_coding);
    m_form->addRow(tr("&Width"), m_paper);
    m_form->addRow(m_twoDimensional);
    m_form->addRow(m_alert);
    for (QLabel* label : {m_limit, m_cost}) {
        label->setWordWrap(true);
        m_form->addRow(label);
    }
    m_form->addRow(makeTable());
    setDetails({});
    for (QComboBox* box : {m_resolution, m_shades, m_coding, m_paper})
        connect(box, &QComboBox::currentIndexChanged, this, &ModePanel::refresh);
    for (QCheckBox* box : {m_twoDimensional, m_alert})
        connect(box, &QCheckBox::toggled, this, &ModePanel::refresh);
}

QWidget* ModePanel::makeTable() {
    auto* table = new QWidget;
    m_table = new QGridLayout(table);
    m_table->setContentsMargins({});
    m_table->setSpacing(2);
    const QStringList headings{tr("Uncompr."), tr("Compr."), tr("FEC")};
    for (int coding = 0; coding < m_coding->count(); ++coding)
        m_table->addWidget(plainLabel(headings[coding], Tone::Quiet), 0, coding + 1, Qt::AlignCenter);
    for (int resolution = 0; resolution < m_resolution->count(); ++resolution) {
        m_table->addWidget(plainLabel(m_resolution->itemText(resolution), Tone::Quiet), resolution + 1, 0);
        for (int coding = 0; coding < m_coding->count(); ++coding) {
            auto* cell = new QToolButton;
            cell->setObjectName(u"airtime%1%2"_qs.arg(resolution).arg(coding));
            cell->setAccessibleDescription(
                tr("Airtime: %1, %2").arg(m_resolution->itemText(resolution), m_coding->itemText(coding)));
            cell->setCheckable(true);
            cell->setAutoRaise(true);
            cell->setFocusPolicy(Qt::NoFocus); // The boxes above do the same from the keyboard.
            cell->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            connect(cell, &QToolButton::clicked, this, [this, resolution, coding] {
                m_resolution->setCurrentIndex(resolution);
                m_coding->setCurrentIndex(coding);
                refresh();
            });
            m_table->addWidget(cell, resolution + 1, coding + 1);
        }
    }
    return table;
}

void ModePanel::setDetails(const QJsonObject& details) {
    const fax::Mode chosen = documents::modeFromJson(details);
    choose(m_resolution, chosen.resolution);
    choose(m_shades, chosen.shades);
    choose(m_coding, chosen.coding);
    choose(m_paper, chosen.paper);
    m_twoDimensional->setChecked(chosen.twoDimensional);
    m_alert->setChecked(details[u"alert"].toBool());
    refresh();
}

void ModePanel::setLinks(const QList<links::LinkSettings>& links) {
    m_line = {links.isEmpty() ? fax::defaultRate : 0};
    m_appended = !links.isEmpty();
    m_group3 = false;
    for (const links::LinkSettings& link : links) {
        const Result<const links::LinkType*> type = station::linkTypeOf(link.protocol);
        if (!type || !(*type)->carries.contains(links::Content::Fax))
            continue;
        if (!(*type)->faxLine) {
            m_group3 = true;
            continue;
        }
        const links::FaxLine line = (*type)->faxLine(link.options);
        if (m_line.rate == 0 || line.rate < m_line.rate)
            m_line = {line.rate, line.lineTime};
        m_appended = m_appended && line.appended;
    }
    m_appended = m_appended && !m_group3;
    refresh();
}

fax::Mode ModePanel::wanted() const {
    const auto shades = chosenIn<fax::Shades>(m_shades);
    return {chosenIn<fax::Resolution>(m_resolution), shades, chosenIn<fax::Coding>(m_coding),
            chosenIn<fax::Paper>(m_paper), m_twoDimensional->isChecked() && shades == fax::Shades::Two};
}

fax::Mode ModePanel::mode() const {
    const fax::Mode chosen = wanted();
    if (m_group3)
        return {std::clamp(chosen.resolution, fax::Resolution::Medium, fax::Resolution::High),
                fax::Shades::Two, chosen.coding};
    return m_appended && chosen.coding != fax::Coding::Uncompressed ? chosen : chosen.standard();
}

QJsonObject ModePanel::details() const {
    QJsonObject details = documents::toJson(mode());
    if (m_appended && m_alert->isChecked())
        details[u"alert"] = true;
    return details;
}

void ModePanel::refresh() {
    m_form->setRowVisible(m_coding, m_line.rate > 0);
    m_form->setRowVisible(m_paper, m_appended || wanted().paper != fax::Paper::Mm215);
    m_form->setRowVisible(m_twoDimensional, (m_appended && m_line.rate > 0) || wanted().twoDimensional);
    m_form->setRowVisible(m_alert, m_appended && m_line.rate > 0);
    m_twoDimensional->setEnabled(!wanted().gray());
    m_form->setRowVisible(m_limit, mode() != wanted());
    m_limit->setText(m_group3 ? tr("Group 3 carries black and white at medium or high resolution. The "
                                   "preview shows what will go.")
                              : tr("That needs a compressed coding and a link with the appended protocols. "
                                   "The preview shows what will go instead."));
    Q_EMIT changed();
}

void ModePanel::showCost(const Airtimes& airtimes, qint64 octets) {
    m_cost->setText(m_line.rate > 0 ? tr("Airtime at %1 bit/s, before any handshake:").arg(m_line.rate)
                    : m_group3      ? tr("A Group 3 call chooses its own rate and coding.")
                                    : tr("It goes as a file of about %1.").arg(station::sizeText(octets)));
    m_form->setRowVisible(m_table->parentWidget(), m_line.rate > 0);
    const fax::Mode chosen = mode();
    for (const auto& resolution : namesOf(fax::Resolution{})) {
        const int row = static_cast<int>(resolution.value) + 1;
        const bool listed =
            resolution.value <= fax::Resolution::High || resolution.value == chosen.resolution;
        m_table->itemAtPosition(row, 0)->widget()->setVisible(listed);
        for (const auto& coding : namesOf(fax::Coding{})) {
            auto* cell = static_cast<QToolButton*>(
                m_table->itemAtPosition(row, static_cast<int>(coding.value) + 1)->widget());
            const auto time = airtimes.find({resolution.value, coding.value});
            cell->setVisible(listed);
            cell->setChecked(resolution.value == chosen.resolution && coding.value == chosen.coding);
            cell->setText(time == airtimes.end()
                              ? u"–"_qs
                              : station::spanText(std::chrono::round<std::chrono::seconds>(time->second)));
        }
    }
}

} // namespace wilco::widgets

#include "moc_mode_panel.cpp"
