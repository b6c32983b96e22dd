// The tables and charts of the detection experiment.
#pragma once

#include "engine/experiments/detection/detection_tests.h"
#include "engine/experiments/experiment.h"
#include "engine/experiments/statistics.h"

namespace primescope {

/// One row of Mulder's Table 2.6. A hit is a round that detected the composite.
struct DetectionRow {
    Integer maxN;
    std::int64_t d = 0;
    std::int64_t numbers = 0;
    Tally average;
    Tally worst;
    Integer worstN;
};

struct DetectionData {
    const DetectionTest* test = nullptr;
    bool passesRepeatedRoots = false;
    std::int64_t rounds = 0;
    std::optional<Integer> singleN;
    std::int64_t maxN = 0;
    std::vector<std::uint32_t> numbers;
    /// detections[d − 1][i] belongs to numbers[i]. The last list may still be short.
    std::vector<std::vector<std::uint32_t>> detections;
    std::vector<DetectionRow> rows;

    const std::string& title() const { return test->title; }
    /// The rows of the whole range, by rising d.
    std::vector<DetectionRow> widestRows() const;
    /// Whether the row's worst n is really harder than others: a round missed it in both samples.
    bool hasHardest(const DetectionRow& row) const;
    /// The rounds of the first sample that detected this number of the range.
    Tally surveyOf(const Integer& n, std::int64_t d) const;
};

/// The tests differ in nothing else. The charts of single numbers show the first.
Analysis detectionAnalysis(std::span<const DetectionData> tests);

} // namespace primescope
