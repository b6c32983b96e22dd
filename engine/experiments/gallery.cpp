#include "engine/experiments/gallery.h"

#include <algorithm>

namespace primescope {
namespace {

GalleryEntry detectionEntry(std::string title, const std::string& method, Markup question,
                            const char* quickRounds) {
    return {method,
            std::move(title),
            "detection",
            std::move(question),
            {{"method", method}, {"rounds", quickRounds}},
            {{"method", method}, {"max-n", "10000"}, {"rounds", "10000"}}};
}

/// Westerdijk averages 10 runs, and gives up on a run after a minute.
GalleryEntry presetEntry(std::string title, const std::string& preset, Markup question,
                         const char* quickLimit, bool isFromPaper) {
    return {preset,
            std::move(title),
            "timings",
            std::move(question),
            {{"preset", preset}, {"time-limit", quickLimit}},
            {{"preset", preset}, {"repeats", "10"}, {"time-limit", "60"}},
            isFromPaper,
            {"preset", "methods", "min-bits", "max-bits", "points"}};
}

} // namespace

bool GalleryEntry::suits(const ExperimentResult& result) const {
    const auto agrees = [&](const char* name) {
        const auto own = quick.find(name);
        return (own != quick.end() ? own->second : "") ==
               (result.parameters.has(name) ? toText(result.parameters.at(name)) : "");
    };
    return result.experiment == experiment && agrees("preset") &&
           (experiment != "detection" || agrees("method"));
}

std::span<const GalleryEntry> experimentsGallery() {
    static const std::vector<GalleryEntry> entries{
        detectionEntry("Detection", "matrix-miller-rabin", "", "300"),
        detectionEntry("Matrix Fermat", "matrix-fermat",
                       "Does the plain Fermat test also gain from a higher dimension $d$?", "100"),
        detectionEntry(
            "Grantham", "grantham",
            "Does Grantham’s test gain from a higher degree $d$? Mulder leaves this unmeasured.",
            "300"),
        {"carmichael-census",
         "Carmichael census",
         "carmichael-census",
         "",
         {{"limit", "10^6"}},
         {{"limit", "10^6"}}},
        {"least-witness",
         "Least witnesses",
         "least-witness",
         "",
         {{"limit", "10^8"}},
         {{"limit", "10^8"}}},
        {"rounds-needed",
         "Rounds needed",
         "rounds-needed",
         "",
         {{"points", "60"}, {"samples", "4000"}},
         {{"points", "100"}, {"samples", "10000"}}},
        {"pseudoprimes",
         "Pseudoprimes",
         "pseudoprimes",
         "",
         {{"limit", "10^5"},
          {"bases", "2"},
          {"compare", "solovay-strassen,miller-rabin,strong-lucas,grantham,bpsw"}},
         {{"limit", "10^7"},
          {"bases", "2"},
          {"compare", "solovay-strassen,miller-rabin,lucas,strong-lucas,grantham,bpsw"}},
         false},
        {"liars", "Liars", "liars", "", {{"n", "1729"}}, {{"n", "997633"}}, false},
        {"element-orders",
         "Element orders",
         "element-orders",
         "",
         {{"max-p", "200"}},
         {{"max-p", "5000"}, {"max-d", "9"}},
         false}};
    return entries;
}

std::span<const GalleryEntry> timingsGallery() {
    static const std::vector<GalleryEntry> entries{
        {"timings",
         "Any methods",
         "timings",
         "",
         {},
         {{"max-bits", "32"}, {"time-limit", "60"}},
         false,
         {"preset"}},
        presetEntry("Table 1", "westerdijk-1",
                    "How do the tests of Westerdijk’s thesis compare on primes up to $10^{1000}$?",
                    "0.1", true),
        presetEntry("Table 2", "westerdijk-2",
                    "How long does AKS take on small primes, beside Westerdijk’s own program?", "1",
                    true),
        presetEntry("AKS against Berrizbeitia", "aks",
                    "Are Berrizbeitia’s algorithms $2^{11}$ and $2^{9}$ times as fast as AKS, as "
                    "he claims?",
                    "0.1", false),
        {"timings-by-k",
         "Against k",
         "timings-by-k",
         "",
         {{"time-limit", "0.2"}},
         {{"bits", "64"}, {"time-limit", "60"}},
         false},
        presetEntry("Lucas–Lehmer", "lucas-lehmer",
                    "What does it cost to run Lucas–Lehmer on a matrix or a polynomial instead of "
                    "a number?",
                    "0.15", false),
        presetEntry("Provers", "provers", "Which proof is fastest for a prime of no special form?",
                    "0.4", false),
        presetEntry("Against d", "matrix", "What does a higher dimension $d$ cost for one round?",
                    "0.3", false)};
    return entries;
}

const GalleryEntry* galleryEntryWithId(std::string_view id) {
    for (const std::span<const GalleryEntry> gallery : {experimentsGallery(), timingsGallery()}) {
        if (const auto entry = std::ranges::find(gallery, id, &GalleryEntry::id);
            entry != gallery.end()) {
            return &*entry;
        }
    }
    return nullptr;
}

} // namespace primescope
