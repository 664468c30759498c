#pragma once

#include "app/cli/syntax.h"
#include "generator/furnishing/furnishing.h"

namespace topple::app::cli {

/// The flags that `build` and `furnish` share. They change a project's settings only where given.
class FurnishingOptions {
public:
    void declare(Syntax& syntax);
    [[nodiscard]] furnishing::FurnishingSettings
    appliedTo(furnishing::FurnishingSettings settings) const;

private:
    std::vector<std::function<void(furnishing::FurnishingSettings&)>> m_changes;
    bool m_addsOrnaments = false;
};

} // namespace topple::app::cli
