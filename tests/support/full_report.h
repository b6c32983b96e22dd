#pragma once

#include "tests/support/desk.h"

namespace primescope::test {

/// Text that would run, or vanish, if any format took it for its own language.
inline const QString hostileText =
    R"(<img src=x onerror="a"> *b* [c](d) `e` $(touch f) \input{g} ^{h} & 'i')";

/// Goes through every page, and adds one item of each kind to the report, a verdict on a number of
/// 1,000 digits among them. It ends on the Report page.
void fillReport(Desk& desk);

} // namespace primescope::test
