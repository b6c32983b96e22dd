#pragma once

#include "ui/pages/page.h"

class QPushButton;

namespace primescope {

struct Example {
    QString group;
    QString name;
    Selection selection;
};

/// The named numbers of resources/examples.tsv.
std::vector<Example> loadExamples();

QPushButton* makeExamplesButton(const std::function<void(const Selection&)>& chosen);

} // namespace primescope
