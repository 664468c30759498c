#include "app/editor/window/file_actions.h"

#include "app/editor/common/controls.h"
#include "app/editor/common/dialogs.h"
#include "app/editor/common/icons.h"
#include "app/editor/window/page_chooser.h"
#include "app/formats/project/project_names.h"
#include "app/wording/pack_wording.h"

#include <QFileDialog>
#include <QMenu>
#include <QSettings>

namespace topple::app {
namespace {

constexpr const char* recentKey = "files/recent";
constexpr int mostRecent = 10;

QStringList recentFiles()
{
    return QSettings().value(recentKey).toStringList();
}

bool isSample(const QString& path)
{
    return path.startsWith(':');
}

void noteRecent(const QString& path)
{
    if (!path.isEmpty() && !isSample(path)) {
        QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + recentFiles();
        paths.removeDuplicates();
        QSettings().setValue(recentKey, paths.mid(0, mostRecent));
    }
}

QString lastFolder()
{
    return recentFiles().empty() ? QDir::currentPath() : QFileInfo(recentFiles().front()).path();
}

} // namespace

FileActions::FileActions(Workspace& workspace, QWidget& window)
    : m_workspace(workspace), m_window(window),
      m_new(makeAction(
          this, {"new", tr("&New"), lineIcon("new"), {QKeySequence::New}},
          [this] { openMade(Project::blank(m_workspace.document.project().storedRules)); })),
      m_open(makeAction(this,
                        {"open",
                         tr("&Open…"),
                         lineIcon("open"),
                         {QKeySequence::Open},
                         tr("A picture of a drawing, a level or a project")},
                        [this] { chooseAndOpen(); })),
      m_save(makeAction(this, {"save", tr("&Save"), lineIcon("save"), {QKeySequence::Save}},
                        [this] { save(); })),
      m_saveAs(makeAction(this,
                          {"save-as", tr("Save &As…"), {}, {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
                          [this] { saveAs(); })),
      m_recent(new QMenu(tr("Open &Recent"), &window))
{
    connect(m_recent, &QMenu::aboutToShow, this, &FileActions::listRecent);
    connect(&workspace.loading, &BackgroundTask::failed, this, [this](const QString& cause) {
        showError(&m_window, tr("The file could not be opened."), cause);
    });
    connect(&workspace.recovery, &Recovery::failed, this, [this](const QString& cause) {
        Q_EMIT remarked(tr("No recovery copy could be kept. %1").arg(cause));
    });
}

void FileActions::open(const QString& path)
{
    m_loaded.reset();
    const auto read = [this, path, rules = m_workspace.document.project().storedRules](
                          const PictureOptions& options) {
        return [this, path, file = openFile(path, rules, options)] {
            m_loaded = Loaded{file, path};
            onceDialogsAreClosed(this, [this] { adoptLoaded(); });
        };
    };
    PageChooser::startReading(m_workspace.loading, m_window, path, read);
}

void FileActions::adoptLoaded()
{
    if (!m_loaded) {
        return;
    }
    Loaded loaded = std::move(*m_loaded);
    m_loaded.reset();
    if (!confirmClosing()) {
        return;
    }
    // If the open work has just been saved to that very file, what was read is out of date.
    const ProjectFile& open = m_workspace.file;
    const bool isSavedOver =
        !open.path().isEmpty() && Files::resolved(open.path()) == Files::resolved(loaded.path) &&
        open.fingerprint() != loaded.file.fingerprint && !open.hasChangedOnDisk();
    if (!isSavedOver) {
        adopt(std::move(loaded.file), loaded.path);
    }
}

bool FileActions::openMade(Project project)
{
    if (!confirmClosing()) {
        return false;
    }
    m_workspace.loading.cancel();
    m_loaded.reset();
    adopt({.pack = Pack::of(std::move(project))}, {});
    return true;
}

void FileActions::adopt(OpenedFile file, const QString& path)
{
    QStringList warnings = file.warnings;
    for (const PackLevel& level : file.pack.levels) {
        if (level.isDamaged()) {
            warnings << PackWording::damageOf(level.name, level.damage);
        }
    }
    m_workspace.simulation.setActive(false);
    m_workspace.file.adopt(std::move(file), path);
    noteRecent(path);
    Q_EMIT opened(warnings);
}

void FileActions::chooseAndOpen()
{
    const QString pictures = PictureFile::namePatterns();
    const QStringList filters{
        tr("Pictures, levels and projects (%1)").arg("*.topple *.xml *.txt " + pictures),
        tr("Topple projects (*.topple)"), tr("Science Birds levels (*.xml)"),
        tr("drop_block programs (*.txt *.md *.py)"), tr("All files (*)")};
    const QString path =
        QFileDialog::getOpenFileName(&m_window, tr("Open"), lastFolder(), filters.join(";;"),
                                     nullptr, QFileDialog::HideNameFilterDetails);
    if (!path.isEmpty()) {
        open(path);
    }
}

bool FileActions::confirmClosing()
{
    if (!m_workspace.document.isModified()) {
        return true;
    }
    const int answer =
        ask(&m_window, tr("Save the changes to “%1”?").arg(m_workspace.file.displayName()),
            tr("They are lost otherwise."), {tr("&Save"), tr("&Discard"), tr("Cancel")});
    return answer == 1 || (answer == 0 && save());
}

bool FileActions::save()
{
    const ProjectFile& file = m_workspace.file;
    if (file.path().isEmpty()) {
        return saveAs();
    }
    if (!file.hasChangedOnDisk()) {
        return write(file.path());
    }
    const int answer = ask(&m_window,
                           tr("“%1” has changed on disk since you opened or saved it.")
                               .arg(QFileInfo(file.path()).fileName()),
                           tr("Saving over it loses those changes."),
                           {tr("Save &As…"), tr("&Overwrite"), tr("Cancel")});
    return (answer == 0 && saveAs()) || (answer == 1 && write(file.path()));
}

bool FileActions::saveAs()
{
    const QString& source = m_workspace.file.source();
    const QDir folder(source.isEmpty() || isSample(source) ? lastFolder()
                                                           : QFileInfo(source).path());
    const QString path =
        askWhereToSave(&m_window, tr("Save Project"),
                       folder.filePath(m_workspace.file.displayName() + '.' + projectSuffix),
                       tr("Topple projects (*.topple)"));
    return !path.isEmpty() && write(path);
}

bool FileActions::write(const QString& path)
{
    try {
        m_workspace.file.saveAs(path);
    } catch (const FileError& error) {
        showError(&m_window, tr("The project was not saved. Your work is still open."),
                  error.message());
        return false;
    }
    noteRecent(path);
    Q_EMIT remarked(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

bool FileActions::offerRecovery()
{
    return std::ranges::any_of(Recovery::orphans(), [this](const Orphan& orphan) {
        const int answer = ask(&m_window, tr("Recover “%1”?").arg(orphan.name),
                               tr("Topple ended with unsaved work on %1.")
                                   .arg(QLocale().toString(orphan.written, QLocale::ShortFormat)),
                               {tr("&Recover"), tr("&Discard"), tr("Later")});
        if (answer == 1) {
            Recovery::discard(orphan);
        }
        return answer == 0 && recover(orphan);
    });
}

bool FileActions::recover(const Orphan& orphan)
{
    try {
        OpenedFile file = openFile(orphan.copyPath, m_workspace.document.project().storedRules);
        file.fingerprint = orphan.fingerprint;
        adopt(std::move(file), orphan.projectPath);
        m_workspace.exporter.restoreTicket(orphan.exportTicket);
        m_workspace.document.history().resetClean();
        // The old copy goes only once there is a new one.
        m_workspace.recovery.writeNow();
        Recovery::discard(orphan);
    } catch (const FileError& error) {
        showError(&m_window, tr("The work could not be recovered in full. Its copy is kept."),
                  error.message());
    }
    return m_workspace.document.isModified();
}

void FileActions::listRecent()
{
    m_recent->clear();
    for (const QString& path : recentFiles()) {
        m_recent->addAction(plainMenuText(QDir::toNativeSeparators(path)), this,
                            [this, path] { open(path); });
    }
    if (m_recent->isEmpty()) {
        m_recent->addAction(tr("No recent files"))->setEnabled(false);
    }
}

} // namespace topple::app
