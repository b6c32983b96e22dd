// The papers' experiments as the window offers them: each a question, with two sets of arguments.
#pragma once

#include "engine/experiments/experiment.h"

#include <span>

namespace primescope {

struct GalleryEntry {
    std::string id;    ///< Workspaces store it.
    std::string title; ///< Its question in a few words, for a tab.
    std::string experiment;
    Markup question; ///< Empty for the experiment's own.
    Arguments quick; ///< Takes a few seconds at most.
    Arguments full;  ///< The paper's own settings, where it has any.
    bool isFromPaper = true;
    StringList fixed;   ///< Parameters that the form does not show.
    StringList methods; ///< If not empty: the only ones that the form offers.

    /// Whether a run with these parameters belongs here rather than to a later entry.
    bool suits(const ExperimentResult& result) const;
};

/// A run that shows one of the manual's findings.
struct FindingLead {
    std::string title;
    std::string entry;        ///< The id of the entry that runs it, or else empty.
    std::string construction; ///< In that case.
    Arguments arguments;
};

struct Gallery {
    std::vector<GalleryEntry> entries;
    /// The entry that takes any method. Workspaces know the gallery by its id.
    std::string general;
    std::vector<FindingLead> findings;
};

const Gallery& experimentsGallery();
const Gallery& timingsGallery();

/// In either gallery; null if there is none.
const GalleryEntry* galleryEntryWithId(std::string_view id);

} // namespace primescope
