#include "app/document/own_learning.h"

#include "app/formats/generation/entity_library_file.h"
#include "app/formats/generation/hyper_model_file.h"

namespace topple::app {
namespace {

QString ownModelPath()
{
    return Files::ownDataPath("hyper-model.json");
}

QString ownLibraryPath()
{
    return Files::ownDataPath("entities.xml");
}

void keepAs(const QString& path, const QByteArray& bytes)
{
    Files::makeFolder(QFileInfo(path).path());
    Files::write({{path, bytes}});
}

} // namespace

std::shared_ptr<const agents::HyperModel> OwnLearning::model()
{
    return HyperModelFile::load(hasModel() ? ownModelPath() : QString());
}

std::shared_ptr<const procedural::EntityLibrary> OwnLearning::library()
{
    return EntityLibraryFile::load(hasLibrary() ? ownLibraryPath() : QString());
}

bool OwnLearning::hasModel()
{
    return QFileInfo::exists(ownModelPath());
}

bool OwnLearning::hasLibrary()
{
    return QFileInfo::exists(ownLibraryPath());
}

void OwnLearning::keep(const agents::HyperTraining& training)
{
    keepAs(ownModelPath(), HyperModelFile::bytesOf(training));
}

void OwnLearning::keep(const procedural::EntityLibrary& library)
{
    keepAs(ownLibraryPath(), EntityLibraryFile::bytesOf(library));
}

void OwnLearning::forget()
{
    QFile::remove(ownModelPath());
    QFile::remove(ownLibraryPath());
}

} // namespace topple::app
