#pragma once

#include "app/document/document.h"
#include "app/formats/project/opening.h"

namespace topple::app {

/// The link between a document and the .topple file that it is saved in.
class ProjectFile : public QObject {
    Q_OBJECT

public:
    explicit ProjectFile(Document& document) : m_document(document) {}

    /// Empty until the document has been saved, or unless it was opened from a project.
    [[nodiscard]] const QString& path() const { return m_path; }
    /// The picture, level or project that the document came from; may be empty.
    [[nodiscard]] const QString& source() const { return m_source; }
    [[nodiscard]] QString displayName() const;

    /// Puts what was read from `path` into the document.
    void adopt(OpenedFile opened, const QString& path);
    /// Whether something else has written to the file since it was opened or saved here.
    [[nodiscard]] bool hasChangedOnDisk() const;
    [[nodiscard]] const QByteArray& fingerprint() const { return m_fingerprint; }
    /// Raises a FileError, and then leaves both the file and the document as they were.
    void saveAs(const QString& path);

Q_SIGNALS:
    void pathChanged();
    void saved();

private:
    Document& m_document;
    QString m_path;
    QString m_source;
    QByteArray m_fingerprint;
};

} // namespace topple::app
