#pragma once

#include <QTemporaryDir>

#include <functional>

namespace topple::testing {

/// Points settings and recovery copies at a temporary folder, and Qt at no screen. Make it before
/// the application. A child process shares its parent's.
class PrivateHome {
public:
    PrivateHome();

private:
    QTemporaryDir m_folder;
};

/// A temporary folder for one test.
class Scratch {
public:
    [[nodiscard]] QString folder() const { return m_folder.path(); }
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }
    void write(const QString& name, const QByteArray& bytes) const;
    /// Writes the file, and returns its path.
    [[nodiscard]] QString create(const QString& name, const QByteArray& bytes) const;
    [[nodiscard]] QByteArray read(const QString& name) const;
    [[nodiscard]] QStringList names() const;

private:
    QTemporaryDir m_folder;
};

/// The message of the FileError that `action` raises; empty if it raises none.
[[nodiscard]] QString errorOf(const std::function<void()>& action);

/// Runs the action while no file can grow beyond `bytes`, as on a full disk.
void withDiskFullAt(long bytes, const std::function<void()>& action);
/// Runs the action while the folder is read-only, even for root.
void withReadOnly(const QString& folder, const std::function<void()>& action);

} // namespace topple::testing
