#include "engine/experiments/detection/detection_tests.h"

#include "engine/methods/catalogue.h"

#include <algorithm>

namespace primescope {

const std::vector<DetectionTest>& detectionTests() {
    static const std::vector<DetectionTest> tests = [] {
        const auto plain = [](const char* id, int family) {
            const Method& method = methodNamed(id);
            return DetectionTest{id, method.about.title, &method, {}, method.about.source, family};
        };
        const auto flagged = [](const std::string& id, const char* flag, const char* title,
                                const char* remark, int family) {
            return DetectionTest{id + "-" + flag,      title, &methodNamed(id), flag,
                                 cite::mulder(remark), family};
        };
        return std::vector{
            plain("matrix-fermat", 2),
            flagged("matrix-fermat", "non-residue", "Matrix Fermat, symbol −1", "Remark 2.20", 4),
            plain("matrix-miller-rabin", 0),
            flagged("matrix-miller-rabin", "non-residue", "Matrix Miller–Rabin, symbol −1",
                    "Remark 2.20", 3),
            plain("grantham", 1),
            plain("gordon", 5),
            flagged("gordon", "strong", "Gordon, strong", "Remark 2.28", 6)};
    }();
    return tests;
}

const DetectionTest& detectionTestNamed(std::string_view id) {
    const std::vector<DetectionTest>& tests = detectionTests();
    return tests.at(std::ranges::find(tests, id, &DetectionTest::id) - tests.begin());
}

} // namespace primescope
