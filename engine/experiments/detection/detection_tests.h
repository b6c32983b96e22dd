// The tests whose rounds the detection experiment can count.
#pragma once

#include "engine/methods/method.h"

namespace primescope {

/// A method, or a method with one of its flags set.
struct DetectionTest {
    std::string id;
    std::string title;
    const Method* method = nullptr;
    std::string flag;
    std::string source;
    int family = 0; ///< A test has the same colour on every chart.

    bool hasDimension() const { return method->about.parameter("d") != nullptr; }
    /// Whether the two readings of a repeated root differ for it.
    bool isAlgorithmOne() const { return method->about.id == "matrix-miller-rabin"; }
};

const std::vector<DetectionTest>& detectionTests();

/// For an id among them.
const DetectionTest& detectionTestNamed(std::string_view id);

} // namespace primescope
