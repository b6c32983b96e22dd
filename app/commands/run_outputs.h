// The --output of an experiment, where an earlier run may have left a file.
#pragma once

#include "engine/experiments/experiment.h"

#include <QString>

namespace primescope {

/// The run in this file; nothing if it holds none that can be read.
std::optional<ExperimentResult> earlierRunIn(const QString& path);

/// A partial result leaves a file alone that may hold the complete one. It goes beside it then, as
/// “name.partial.csv”, and standard error says so. Throws WriteError.
void writeRunOutput(const ExperimentResult& result, const QString& path, const QByteArray& content);

} // namespace primescope
