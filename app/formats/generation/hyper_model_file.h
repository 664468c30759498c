#pragma once

#include "app/formats/json_file.h"
#include "generator/agents/hyper/hyper_model.h"

namespace topple::app {

/// Any fault raises a FileError.
class HyperModelFile {
    Q_DECLARE_TR_FUNCTIONS(HyperModelFile)

public:
    static constexpr int formatVersion = 1;

    [[nodiscard]] static QByteArray bytesOf(const generator::HyperTraining& training);
    [[nodiscard]] static generator::HyperTraining parse(const FileContent& content);
    /// The built-in one if the path is empty.
    [[nodiscard]] static std::shared_ptr<const generator::HyperModel>
    load(const QString& path = {});
};

} // namespace topple::app
