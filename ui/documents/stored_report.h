// The report's part of a workspace file.
#pragma once

#include "ui/documents/report.h"
#include "ui/documents/stored_json.h"

namespace primescope {

QJsonObject storedReport(const Report& report);

/// Throws std::invalid_argument if it is malformed.
Report reportFromStore(const Stored& stored);

} // namespace primescope
