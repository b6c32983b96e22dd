#include "ui/steps/scene_export_button.h"

#include "ui/steps/scene_export.h"
#include "ui/widgets/files.h"
#include "ui/widgets/qt_text.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QPointer>

namespace primescope {

SceneExportButton::SceneExportButton(JobRunner& runner, const Frame& frame, QWidget* parent)
    : QPushButton(tr("Export"), parent), m_runner(runner), m_frame(frame) {
    setObjectName("exportScene");
    setProperty("role", "menu");
    setMenu(new QMenu(this));
    menu()->addAction(tr("Animated &GIF…"), this, &SceneExportButton::saveAnimation);
    menu()->addAction(tr("This frame as &PNG…"), this, [this] {
        askAndSave(this,
                   {.title = tr("Export frame"),
                    .suggestedName = qt(m_frame.recording->result.method) + "-step.png",
                    .content = [still = Frame{m_frame.recording,
                                              m_frame.index}] { return toPng(frameImage(still)); },
                    .done = [this](const QString& text) { emit message(text); }});
    });
    menu()->addAction(tr("&Copy this frame"), this, [this] {
        QGuiApplication::clipboard()->setImage(frameImage({m_frame.recording, m_frame.index}));
        emit message(tr("Copied the frame as a picture"));
    });
}

void SceneExportButton::saveAnimation() {
    const RecordingPtr recording = m_frame.recording;
    askWhereToSave(this, tr("Export animation"), qt(recording->result.method) + ".gif",
                   [this, recording](const QString& path) {
                       // No slot holds this job, since the export must go on when the user moves to
                       // another number.
                       const auto work = [self = QPointer(this), recording,
                                          path](const Worker& worker) {
                           worker.post([self, path, gif = animatedGif(recording, worker.context)] {
                               if (self && saveOrWarn(self, path, gif)) {
                                   emit self->message(tr("Saved %1").arg(path));
                               }
                           });
                       };
                       m_runner.start({.title = tr("Drawing the animation"),
                                       .work = work,
                                       .failed = [self = QPointer(this)](const Problem& problem) {
                                           if (self) {
                                               emit self->message(qt(problem.message));
                                           }
                                       }});
                   });
}

} // namespace primescope
