#include "engine/certificates/verification.h"
#include "engine/input/text_file.h"
#include "tests/fuzz/feeds.h"

namespace primescope::test {

bool feedCertificate(std::string_view bytes) {
    try {
        const Verification outcome = verification(readCertificate(decodedText(bytes)),
                                                  Context({.threads = 1}).withTimeLimit(0.5));
        toCsv(outcome.steps());
        const Integer& n = outcome.file.certificate.n;
        requireProperty(!outcome.isValid() || (n > 1 && mpz_probab_prime_p(n.get_mpz_t(), 30) != 0),
                        "only a prime has a valid certificate");
        return true;
    } catch (const InputError& error) {
        requireProperty(!error.problem().message.empty(), "an error names its cause");
        return false;
    }
}

} // namespace primescope::test
