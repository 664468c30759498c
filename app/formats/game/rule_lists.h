#pragma once

#include "app/formats/game/rule_draft.h"
#include "app/formats/game/rule_section.h"

namespace topple::app {

/// Reads the elements of a rule set that list its materials, blocks, pigs and birds.
class RuleLists {
    Q_DECLARE_TR_FUNCTIONS(RuleLists)

public:
    static void readMaterials(RuleSection& section, RuleDraft& rules);
    static void readBlocks(RuleSection& section, RuleDraft& rules);
    static void readPigs(RuleSection& section, RuleDraft& rules);
    static void readBirds(RuleSection& section, RuleDraft& rules);
    static void readDamage(RuleSection& section, RuleDraft& rules);
};

} // namespace topple::app
