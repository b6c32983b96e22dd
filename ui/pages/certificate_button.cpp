#include "ui/pages/certificate_button.h"

#include "engine/methods/certify.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/files.h"
#include "ui/widgets/qt_text.h"

#include <QMenu>

namespace primescope {

CertificateButton::CertificateButton(Workbench& workbench, QWidget* parent)
    : QPushButton(tr("Save certificate"), parent), m_workbench(workbench) {
    setObjectName("saveCertificate");
    setToolTip(tr("A proof that other programs can check"));
    setRole(this, "menu");
    auto* menu = new QMenu(this);
    for (const CertificateFormat& format : certificateFormats()) {
        menu->addAction(tr("For %1…").arg(qt(format.title)), this,
                        [this, &format] { save(format); });
    }
    setMenu(menu);
    hide();
}

void CertificateButton::offerFor(NumberPtr number, const std::vector<Result>& results) {
    m_number = std::move(number);
    const Result* best = bestResult(results);
    const Verdict verdict = best != nullptr ? best->finding.verdict : Verdict::Undecided;
    setVisible(verdict == Verdict::Prime || verdict == Verdict::ConditionalPrime ||
               verdict == Verdict::ProbablePrime);
    // The last one with a proof is ECPP's, if that has run, and every format holds its curves.
    m_known = {};
    for (const Result& result : results) {
        if (!result.finding.certificate.empty()) {
            m_known = result;
        }
    }
}

// The job belongs to the file, not to the page's number: it goes on if the user types another.
void CertificateButton::save(const CertificateFormat& format) {
    const auto chosen = [this, &format, number = m_number, known = m_known](const QString& path) {
        const auto work = [this, &format, number, known, path](const Worker& worker) {
            worker.post(
                [this, path, proof = certify(number->value, format, worker.context, &known)] {
                    if (proof.text.empty()) {
                        emit message(tr("No certificate was saved. %1")
                                         .arg(qtPlain(proof.result.finding.reason)));
                    } else if (saveOrWarn(this, path, QByteArray::fromStdString(proof.text))) {
                        emit message(tr("Verified and saved %1").arg(path));
                    }
                });
        };
        m_jobs.emplace_back(m_workbench.jobs)
            .start({.title = tr("Making a certificate"), .seed = m_workbench.seed, .work = work});
    };
    askWhereToSave(this, tr("Save certificate"), qt("certificate." + format.ending), chosen);
}

} // namespace primescope
