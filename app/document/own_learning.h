#pragma once

#include "generator/agents/hyper/hyper_model.h"
#include "generator/procedural/deceptive/entity.h"

namespace topple::app {

/// The model and the library that the editor uses: those that the designer has made from their own
/// levels, or else the built-in ones. All of these may raise a FileError, on any thread.
struct OwnLearning {
    [[nodiscard]] static std::shared_ptr<const generator::HyperModel> model();
    [[nodiscard]] static std::shared_ptr<const generator::EntityLibrary> library();
    [[nodiscard]] static bool hasModel();
    [[nodiscard]] static bool hasLibrary();

    static void keep(const generator::HyperTraining& training);
    static void keep(const generator::EntityLibrary& library);
    /// Goes back to the built-in ones.
    static void forget();
};

} // namespace topple::app
