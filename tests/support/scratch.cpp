#include "tests/support/scratch.h"

#include "app/formats/io/files.h"

#include <QScopeGuard>

#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

namespace topple::testing {

PrivateHome::PrivateHome()
{
    if (!qEnvironmentVariableIsSet("TOPPLE_TEST_HOME")) {
        for (const char* variable : {"TOPPLE_TEST_HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME",
                                     "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
            qputenv(variable, m_folder.path().toLocal8Bit());
        }
    }
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("TOPPLE_TEST_PLATFORM", "offscreen").toUtf8());
    qunsetenv("LANGUAGE");
    qputenv("LC_ALL", "C.UTF-8");
}

void Scratch::write(const QString& name, const QByteArray& bytes) const
{
    app::Files::write({{path(name), bytes}});
}

QString Scratch::create(const QString& name, const QByteArray& bytes) const
{
    write(name, bytes);
    return path(name);
}

QByteArray Scratch::read(const QString& name) const
{
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList Scratch::names() const
{
    return QDir(folder()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                                    QDir::Name);
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const app::FileError& error) {
        return error.message();
    }
    return {};
}

void withDiskFullAt(long bytes, const std::function<void()>& action)
{
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit tight{static_cast<rlim_t>(bytes), before.rlim_max};
    std::ignore = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &before); });
    action();
}

void withReadOnly(const QString& folder, const std::function<void()>& action)
{
    constexpr uid_t nobody = 65534;
    const QFile::Permissions before = QFile::permissions(folder);
    QFile::setPermissions(folder,
                          QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther);
    // Root ignores permissions, so it acts as nobody for the moment.
    const bool wasRoot = geteuid() == 0 && setresuid(nobody, nobody, 0) == 0;
    const auto restore = qScopeGuard([&] {
        if (wasRoot && setresuid(0, 0, 0) != 0) {
            qFatal("The test could not get its own user back.");
        }
        QFile::setPermissions(folder, before);
    });
    action();
}

} // namespace topple::testing
