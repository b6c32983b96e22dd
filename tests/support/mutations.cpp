#include "tests/support/mutations.h"

#include <QDir>

#include <random>

namespace primescope::test {

std::vector<std::string> samplesIn(const std::string& folder) {
    std::vector<std::string> samples;
    const QDir directory(QString::fromStdString(PRIMESCOPE_SOURCE_DIR "/tests/data/" + folder));
    for (const QString& name : directory.entryList(QDir::Files, QDir::Name)) {
        QFile file(directory.filePath(name));
        file.open(QIODevice::ReadOnly);
        samples.push_back(file.readAll().toStdString());
    }
    return samples;
}

MutationCounts feedMutations(const std::vector<std::string>& samples, int rounds,
                             const std::function<bool(std::string_view)>& feed) {
    std::mt19937 random(1);
    MutationCounts counts;
    for (int round = 0; round < rounds; ++round) {
        std::string bytes = samples.at(round % samples.size());
        for (auto changes = 1 + random() % 3; changes > 0; --changes) {
            const std::string& donor = samples[random() % samples.size()];
            const std::size_t at = random() % (bytes.size() + 1);
            const std::size_t removed = random() % 3;
            const std::size_t from = random() % donor.size();
            bytes.replace(at, removed,
                          random() % 4 == 0 ? std::string(1, static_cast<char>(random()))
                                            : donor.substr(from, random() % 4));
        }
        try {
            ++(feed(bytes) ? counts.accepted : counts.refused);
        } catch (const std::exception& error) {
            throw std::runtime_error(
                std::string(error.what()).append(", on: ").append(bytes.substr(0, 2000)));
        }
    }
    return counts;
}

} // namespace primescope::test
