#pragma once

#include "generator/agents/agents.h"
#include "generator/procedural/procedural.h"

namespace topple::app {

/// The model and the library that the editor uses: those that the designer has made from their own
/// levels, or else the built-in ones. All of these may raise a FileError, on any thread.
struct OwnLearning {
    [[nodiscard]] static std::shared_ptr<const agents::HyperModel> model();
    [[nodiscard]] static std::shared_ptr<const procedural::EntityLibrary> library();
    [[nodiscard]] static bool hasModel();
    [[nodiscard]] static bool hasLibrary();

    static void keep(const agents::HyperTraining& training);
    static void keep(const procedural::EntityLibrary& library);
    /// Goes back to the built-in ones.
    static void forget();
};

} // namespace topple::app
