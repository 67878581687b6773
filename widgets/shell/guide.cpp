#include "widgets/shell/guide.h"

#include "core/station/context/details.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/store/directory.h"
#include "core/tools/demo/demonstration.h"
#include "widgets/common/fitting.h"
#include "widgets/common/refresher.h"
#include "widgets/settings/radio_check_dialog.h"

#include <QBoxLayout>

namespace wilco::widgets {
namespace {

using station::Context;

class Guide {
    Q_DECLARE_TR_FUNCTIONS(Guide)
};

/// Which of the first four steps have been done.
using Progress = std::array<bool, 4>;

Result<Progress> progressOf(Context& context) {
    constexpr qint64 newest = 200;
    Progress done{};
    for (const store::Message& message : store::listMessages(context.db(), {.limit = newest})) {
        const bool outgoing = message.direction == links::Direction::Out;
        done[0] = done[0] || (outgoing && message.state == delivery::State::Wilco);
        done[1] = done[1] || (!outgoing && message.state >= delivery::State::Wilco &&
                              message.state <= delivery::State::Cantco);
    }
    for (const store::Message& fax :
         store::listMessages(context.db(), {.kind = station::faxKind, .limit = newest})) {
        done[2] = done[2] || fax.state == delivery::State::Sent || fax.state == delivery::State::Received;
        done[3] = done[3] ||
                  (fax.direction == links::Direction::In && !fax.details.contains(station::key::problem));
    }
    return done;
}

enum class Lacking { Link, Unit, Contact, Nothing };

Result<Lacking> lackOf(Context& context) {
    constexpr qint64 newest = 20;
    if (store::listLinks(context.db()).isEmpty())
        return Lacking::Link;
    if (!store::hasUnits(context.db()))
        return Lacking::Unit;
    const auto isFailedCheck = [](const store::Message& message) {
        return message.direction == links::Direction::Out && message.subject == station::radioCheckText &&
               message.state != delivery::State::Received;
    };
    return std::ranges::all_of(store::listMessages(context.db(), {.limit = newest}), isFailedCheck)
               ? Lacking::Contact
               : Lacking::Nothing;
}

void openOrder(Workspace& workspace, demo::Demonstration& demonstration) {
    workspace.station.query(
        &workspace,
        [](Context& context) -> Result<QList<store::Message>> {
            return store::listMessages(context.db(), {.folder = store::folder::needsAction, .limit = 1});
        },
        [&](const Result<QList<store::Message>>& waiting) {
            if (waiting && !waiting->isEmpty())
                return Q_EMIT workspace.showMessage(waiting->first().id);
            demonstration.sendOrder();
            Q_EMIT workspace.showView(View::Messages);
            Q_EMIT workspace.remark(Guide::tr("BRAVO is sending another order to your inbox."));
        });
}

} // namespace

Notice* demonstrationGuide(Workspace& workspace, demo::Demonstration& demonstration) {
    auto* guide = new Notice(u"guide"_qs);
    guide->say(Tone::Accent, Guide::tr("Demonstration: BRAVO is a live station on this machine. Try:"));
    QLabel* words = guide->findChildren<QLabel*>().constLast();
    elideToFit(words);
    words->setMinimumHeight(2 * words->fontMetrics().height());
    guide->layout()->setContentsMargins(10, 0, 4, 0);
    guide->layout()->setSpacing(4);
    const auto addStep = [guide](const QString& name, const QString& picture, const QString& text,
                                 const std::function<void()>& act) {
        QPushButton* button = pushButton(name, text);
        button->setFlat(true);
        button->setIcon(icon(picture, Tone::Accent));
        button->setProperty("picture", picture);
        QObject::connect(button, &QPushButton::clicked, guide, act);
        guide->addControl(button);
        return button;
    };
    const std::array steps{
        addStep(u"guideCompose"_qs, u"compose"_qs, Guide::tr("Send a message"),
                [&] { Q_EMIT workspace.composeNew(station::vmfKind, {demo::bravoByUdp}); }),
        addStep(u"guideAnswer"_qs, u"reply"_qs, Guide::tr("Reply to an order"),
                [&] { openOrder(workspace, demonstration); }),
        addStep(u"guideFax"_qs, u"fax"_qs, Guide::tr("Fax a page"),
                [&] { Q_EMIT workspace.composeNew(station::faxKind, {demo::bravoByFax}); }),
        addStep(u"guideReceive"_qs, u"inbox"_qs, Guide::tr("Receive a fax"), [&] {
            demonstration.sendFax();
            Q_EMIT workspace.showView(View::Fax);
        })};
    addStep(u"guideLinks"_qs, u"links"_qs, Guide::tr("Watch the links"),
            [&] { Q_EMIT workspace.showView(View::Links); });

    watchStore(workspace.station, guide, progressOf, [steps](const Progress& done) {
        for (std::size_t step = 0; step < steps.size(); ++step)
            steps[step]->setIcon(done[step]
                                     ? icon(u"check"_qs, Tone::Good)
                                     : icon(steps[step]->property("picture").toString(), Tone::Accent));
    });
    return guide;
}

QWidget* setupGuide(Workspace& workspace) {
    auto* holder = new QWidget;
    auto* notice = new Notice(u"setupGuide"_qs);
    QPushButton* addLink = pushButton(u"setupLink"_qs, Guide::tr("Add a link…"), true);
    QPushButton* addUnit = pushButton(u"setupUnit"_qs, Guide::tr("Open the address book…"), true);
    notice->addControl(addLink);
    notice->addControl(addUnit);
    QPushButton* check = pushButton(u"setupCheck"_qs, Guide::tr("Radio check…"), true);
    notice->addControl(check);
    QObject::connect(check, &QPushButton::clicked, holder, [&workspace, holder] {
        (new RadioCheckDialog(workspace, {}, RadioCheckDialog::Start::OnRequest, holder->window()))->open();
    });
    tightColumn(holder)->addWidget(notice);
    QObject::connect(addLink, &QPushButton::clicked, &workspace, [&] { Q_EMIT workspace.editLink({}); });
    QObject::connect(addUnit, &QPushButton::clicked, &workspace, &Workspace::editAddressBook);

    watchStore(workspace.station, holder, lackOf, [=](Lacking lacking) {
        addLink->setVisible(lacking == Lacking::Link);
        addUnit->setVisible(lacking == Lacking::Unit);
        check->setVisible(lacking == Lacking::Contact);
        const std::array words{Guide::tr("This station has no link yet, so it can neither send nor receive."),
                               Guide::tr("Next, add the units that you will write to."),
                               Guide::tr("No unit has answered this station yet."), QString()};
        notice->say(Tone::Accent, words.at(static_cast<std::size_t>(lacking)));
    });
    return holder;
}

} // namespace wilco::widgets
