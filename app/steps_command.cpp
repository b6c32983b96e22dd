#include "app/number_runs.h"
#include "app/output.h"
#include "engine/methods/catalogue.h"
#include "ui/documents/records.h"

namespace primescope {
namespace {

/// Prints each step as it happens, so none is left out and none is kept.
class StepPrinter final : public StepSink {
public:
    explicit StepPrinter(Format format) : m_format(format) {}

private:
    void take(Step step) override {
        if (m_format == Format::Json) {
            printLine(toJson(step).text());
        } else if (m_format == Format::Csv) {
            print(step.index == 0 ? "index,stage,text,formula,values\n" : "");
            printLine(csvLine({step.index, step.stage, plainText(step.text),
                               plainText(step.formula), JsonLine(step.values).text()}));
        } else if (step.stage != "verdict") {
            const char* mark = step.check == Check::Holds   ? "  ✓"
                               : step.check == Check::Fails ? "  ✗"
                                                            : "";
            printLine(plainText(phrase("%1  [%2]  %3%4\n    %5", step.index, step.stage,
                                       step.formula, mark, step.text)));
        }
    }

    Format m_format;
};

} // namespace

Command stepsCommand() {
    return {.name = "steps",
            .help = "Print each step of a test, and then its result.",
            .operands = {"NUMBER", "A number or a formula.", true},
            .options = {{"method", "The id of the test; auto by default."}},
            .entries = descriptionsOf(methodCatalogue()),
            .run = [](const Invocation& invocation) {
                StepPrinter printer(invocation.format);
                return runOnNumbers(invocation, &printer);
            }};
}

} // namespace primescope
