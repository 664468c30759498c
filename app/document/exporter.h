#pragma once

#include "app/document/project_file.h"

namespace topple::app {

/// Writes a document's level into the game's Levels folder: to the next free `level-NN.xml` the
/// first time and to the same file from then on, but never over what someone else put there.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(const Document& document, const ProjectFile& file);

    /// Remembered between runs. Empty if none was chosen yet.
    [[nodiscard]] static QString folder();
    static void setFolder(const QString& folder);

    /// The file that it is safe to export to without asking.
    [[nodiscard]] QString nextPath() const;
    /// Raises a FileError, and then has written nothing.
    void exportTo(const QString& path);

private:
    [[nodiscard]] QString settingsKey() const;
    void recall();
    void remember() const;

    const Document& m_document;
    const ProjectFile& m_file;
    QString m_path;
    QString m_folderThen;     ///< The chosen folder at the last export.
    QByteArray m_fingerprint; ///< Of what was written then.
};

} // namespace topple::app
