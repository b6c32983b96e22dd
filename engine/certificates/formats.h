// Certificates as text, in the formats of other programs.
#pragma once

#include "engine/certificates/certificate.h"

#include <span>
#include <string_view>

namespace primescope {

struct CertificateFormat {
    std::string id;
    std::string title;
    std::string ending; ///< Of a file's name.
    /// Whether the text opens like this format.
    bool (*recognises)(std::string_view text) = nullptr;
    /// Throws InputError if the text is malformed. What it claims is not checked.
    Certificate (*read)(std::string_view text) = nullptr;
    /// For a valid certificate. Nothing if the format has no place for one of its links.
    std::optional<std::string> (*write)(const Certificate& certificate) = nullptr;
};

CertificateFormat pariFormat();
CertificateFormat primoFormat();
CertificateFormat mpuFormat();

std::span<const CertificateFormat> certificateFormats();

/// Throws InputError if there is none.
const CertificateFormat& certificateFormatNamed(std::string_view id);

/// The format that the UTF-8 text is in, or null.
const CertificateFormat* certificateFormatOf(std::string_view text);

struct CertificateFile {
    const CertificateFormat* format = nullptr;
    Certificate certificate;
};

/// Throws InputError, with the line, if the UTF-8 text is in no format or is malformed.
CertificateFile readCertificate(std::string_view text);

} // namespace primescope
