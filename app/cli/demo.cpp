#include "app/cli/options.h"
#include "app/cli/station_access.h"
#include "core/io/files/files.h"
#include "core/io/files/signals.h"
#include "core/station/context/details.h"
#include "core/station/context/labels.h"
#include "core/station/kinds/fax/fax_type.h"
#include "core/station/outbound/answering.h"
#include "core/station/outbound/sending.h"
#include "core/tools/demo/demonstration.h"
#include "core/tools/exchange/export.h"

#include <QTimer>

namespace wilco::cli {
namespace {

using station::Context;

/// Plays ALPHA's operator, and prints ALPHA's log as it grows.
class Tour : public QObject {
public:
    Tour(demo::Demonstration& demonstration, QString faxPath, bool quiet)
        : m_demo(demonstration), m_faxPath(std::move(faxPath)), m_quiet(quiet) {
        connect(&m_demo.alpha(), &station::Station::changed, this, &Tour::look);
    }

    void begin() {
        constexpr std::chrono::minutes timeout{3};
        QTimer::singleShot(timeout, this, [this] {
            end(fail(ErrorCode::Io, "The demonstration did not finish in 3 minutes."));
        });
        act([](Context& context) -> Result<> {
            for (const auto& [to, text] :
                 {std::pair(demo::bravoByUdp, u"Radio check over UDP. Reply when you read this."_qs),
                  {demo::bravoByModeVi, u"Radio check over Mode VI. Reply when you read this."_qs}}) {
                station::Draft draft = station::newDraft(station::settingsOf(context));
                draft.to = {to};
                draft.text = text;
                WILCO_TRY(station::send(context, draft));
            }
            return {};
        });
        m_demo.sendOrder();
        m_demo.sendFax();
    }

    Result<> outcome = fail(ErrorCode::Io, "The demonstration was interrupted.");
    QList<store::LogEntry> events;

private:
    struct Scene {
        QList<store::LogEntry> news;
        QList<store::Message> messages;
    };

    void look() {
        m_demo.alpha().query(
            this,
            [](Context& context) -> Result<Scene> {
                return Scene{store::listLog(context.db(), {}), store::listMessages(context.db(), {})};
            },
            [this](const Result<Scene>& scene) { scene ? follow(*scene) : end(Failure(scene.error())); });
    }

    void follow(const Scene& scene) {
        for (const store::LogEntry& entry : scene.news.mid(events.size()))
            if (!m_quiet && entry.kind != store::LogKind::Settings)
                print(station::isoText(entry.time) + u"  "_qs + entry.text);
        events = scene.news;

        int wilcos = 0;
        bool followedUp = false;
        std::optional<store::MessageId> fax;
        for (const store::Message& message : scene.messages) {
            wilcos += message.state == delivery::State::Wilco ? 1 : 0;
            followedUp = followedUp ||
                         (message.direction == links::Direction::In && message.subject.contains(u"CANTCO"));
            if (station::FaxDetails::of(message.details).pages > 0 &&
                !message.details.contains(station::key::problem))
                fax = message.id;
            if (message.awaits == store::Awaits::Reply && !std::exchange(m_refused, true))
                act([id = message.id](Context& context) {
                    return station::reply(context, id,
                                          {header::Receipt::Cantco, header::CantcoReason::Fuel, std::nullopt,
                                           "Fuel for 20 km only"});
                });
        }
        if (wilcos == 2 && followedUp && fax && !std::exchange(m_saving, true))
            m_demo.alpha().query(
                this,
                [id = *fax, path = m_faxPath](Context& context) -> Result<> {
                    return writeFile(path, asOctets(WILCO_TRY(exchange::exportMessage(context, id, path))));
                },
                [this](const Result<>& saved) { end(saved); });
    }

    void act(const std::function<Result<>(Context&)>& work) {
        m_demo.alpha().command(this, work, [this](const Result<>& done) {
            if (!done)
                end(done);
        });
    }

    void end(const Result<>& result) {
        outcome = result;
        QCoreApplication::quit();
    }

    demo::Demonstration& m_demo;
    QString m_faxPath;
    bool m_quiet;
    bool m_refused = false;
    bool m_saving = false;
};

Result<> runDemonstration(const Cli& cli, QString faxPath) {
    QTemporaryDir keepsake(QDir::tempPath() + u"/wilco-fax-XXXXXX"_qs);
    const bool keep = faxPath.isEmpty();
    if (keep && !keepsake.isValid())
        return fail(ErrorCode::Io, "Cannot make a folder for the fax: {}.", keepsake.errorString());
    if (keep)
        faxPath = keepsake.filePath(u"fax.tif"_qs);

    const auto demonstration = WILCO_TRY(
        demo::Demonstration::start({.thinking = std::chrono::milliseconds(500), .faxRate = 64'000}));
    if (!cli.json())
        print(
            u"Two stations, ALPHA and BRAVO, are joined on loopback by UDP, Mode VI and a fax line. This is ALPHA's log.\n"_qs);
    Tour tour(*demonstration, faxPath, cli.json());
    runUntilSignalled([&tour] { tour.begin(); });
    WILCO_TRY(tour.outcome);
    keepsake.setAutoRemove(!keep);
    if (cli.json())
        printJson(QJsonObject{{u"events"_qs, station::toJsonArray(tour.events)}, {u"fax"_qs, faxPath}});
    else
        print(u"\nThe fax that ALPHA received was saved as %1"_qs.arg(faxPath));
    return {};
}

const Command demoCommand([](Cli& cli) {
    auto path = std::make_shared<QString>();
    CLI::App* command = cli.add("demo", "Two throw-away stations on loopback exchange messages and a fax",
                                [&cli, path] { return runDemonstration(cli, *path); });
    addText(command, "-o,--output", *path,
            "Where to save the received fax, as TIFF or PDF (default: a new temporary folder)");
    command->footer("Example:\n  wilco-cli demo -o fax.pdf");
});

} // namespace
} // namespace wilco::cli
