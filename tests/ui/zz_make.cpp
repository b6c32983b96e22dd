#include "engine/experiments/catalogue.h"
#include "engine/input/arguments.h"
#include "tests/support/full_report.h"
#include "tests/support/program.h"
#include "ui/documents/workspace_file.h"
#include "ui/widgets/files.h"

#include <QtWidgets>
namespace primescope::test {
static void makeV1(const QString& dir) {
    Desk desk;
    fillReport(desk);
    desk.type("title", "One item of each kind");
    QTest::keyClicks(desk.find("notes"), "These notes are my own. " + hostileText);
    desk.saveWorkspace("/tmp/shots/full.primescope");
    Workspace w = readWorkspace(fileContent("/tmp/shots/full.primescope").toStdString(), {});
    auto e = w.report.entries;
    w.report = {"Version 1", "Notes on\ntwo lines.", {e[1], e[3], e[4], e[5], e[6], e[9]}};
    w.report.entries[0].note = "A note";
    w.test->methods = {{"auto", w.test->methods["auto"]},
                       {"grantham", w.test->methods["grantham"]},
                       {"matrix-fermat", w.test->methods["matrix-fermat"]},
                       {"miller-rabin", w.test->methods["miller-rabin"]}};
    ListRun& run = *w.list->run;
    w.list->form.source.bytes = std::make_shared<const PackedText>(
        "note\tn\na\t97\nb\t-5\nc\t2^67 - 1\nd\tx\ne\t2^61 - 1\n");
    run.job = w.list->form;
    run.results = {};
    run.isComplete = false;
    runList(*run.job.source.open({}), run.job.request({}), Context({.seed = 7}),
            [&](std::span<const ListRow> rows) {
                run.results.append(std::make_shared<const RowBlock>(rows.first(4)));
                return [] {};
            });
    w.experiments.clear();
    const std::vector<std::tuple<std::string, std::string, Arguments>> runs{
        {"matrix-miller-rabin", "detection", {{"max-n", "60"}, {"max-d", "2"}, {"rounds", "50"}}},
        {"carmichael-census", "carmichael-census", {{"limit", "3*10^5"}, {"max-d", "2"}}},
        {"least-witness", "least-witness", {{"limit", "3*10^6"}}},
        {"rounds-needed", "rounds-needed", {{"points", "4"}, {"samples", "50"}}},
        {"pseudoprimes", "pseudoprimes", {{"limit", "40000"}, {"bases", "2"}}},
        {"liars", "liars", {{"n", "561"}}},
        {"element-orders", "element-orders", {{"max-p", "12"}, {"max-d", "4"}}},
        {"timings", "timings", {{"methods", "bpsw"}, {"max-bits", "12"}, {"points", "3"}}}};
    for (const auto& [entry, id, arguments] : runs) {
        ExperimentResult r = runExperiment(experimentNamed(id),
                                           resolveArguments(experimentNamed(id).about, arguments),
                                           Context({.seed = 7}));
        qWarning() << id.c_str() << r.pieces.size();
        const std::size_t keep = std::max<std::size_t>(1, r.pieces.size() / 2);
        while (r.pieces.size() > keep) {
            r.pieces.erase(std::prev(r.pieces.end()));
            r.isPartial = true;
        }
        auto p = std::make_shared<const ExperimentResult>(r);
        w.experiments[entry] = {argumentsOf(r.parameters), p};
        if (id == "liars")
            w.experiments[entry].kept = {p, std::make_shared<const ExperimentResult>(r)};
    }
    saveWorkspace(dir + "/version-1.primescope", w);
    saveWorkspace(dir + "/pages.primescope",
                  {.test = w.test, .steps = w.steps, .construct = w.construct, .list = w.list});
    saveWorkspace(dir + "/experiments.primescope", {.experiments = w.experiments});
    ReportItem frame = *e[3].item;
    std::get<block::Picture>(frame.blocks[0]).png =
        toPng(QImage::fromData(std::get<block::Picture>(frame.blocks[0]).png).scaled(4, 2));
    saveWorkspace(
        dir + "/report.primescope",
        {.report = {"A title",
                    "Notes",
                    {e[1], {std::make_shared<const ReportItem>(frame)}, e[4], e[5], e[6]}}});
}
static const bool isKnown = (acts()["make"] = makeV1, true);
} // namespace primescope::test
