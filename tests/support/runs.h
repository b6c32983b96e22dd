// Runs catalogue entries the way the program does.
#pragma once

#include "engine/constructions/construction.h"
#include "engine/experiments/experiment.h"
#include "engine/methods/method.h"

namespace primescope::test {

Result run(std::string_view method, const Integer& n, const Arguments& arguments = {},
           const Context& context = {});
Verdict verdictOf(std::string_view method, const Integer& n, const Arguments& arguments = {});

/// The steps of a run that belong to one stage.
std::vector<Step> stepsOf(std::string_view method, const Integer& n, const Arguments& arguments,
                          std::string_view stage);

ExperimentResult experiment(std::string_view id, const Arguments& arguments,
                            const Context& context = {});

ConstructionResult construct(std::string_view id, const std::string& operand,
                             const Arguments& arguments = {});

/// Whether the finding says composite, and any factor in it is a proper one.
bool isSoundComposite(const Finding& finding, const Integer& n);

/// A context whose Stop has already been pressed.
Context stoppedContext();

/// A field as it would be typed.
std::string textOf(const Fields& fields, std::string_view name);

} // namespace primescope::test
