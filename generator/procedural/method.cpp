#include "generator/procedural/method.h"

#include "generator/procedural/adaptive/adaptive_method.h"
#include "generator/procedural/deceptive/deceptive_method.h"
#include "generator/procedural/eda/eda_method.h"
#include "generator/procedural/genetic/genetic_method.h"
#include "generator/procedural/logic/logic_method.h"
#include "generator/procedural/mcts/mcts_method.h"
#include "generator/procedural/quotes/quotes_method.h"
#include "generator/procedural/scrap/scrap_method.h"
#include "generator/procedural/structures/structures_method.h"
#include "generator/procedural/tanager/tanager_method.h"

namespace topple::procedural {

std::span<const Method> methods()
{
    static const std::array all{
        structuresMethod(), geneticMethod(), edaMethod(),      tanagerMethod(),   quotesMethod(),
        mctsMethod(),       scrapMethod(),   adaptiveMethod(), deceptiveMethod(), logicMethod()};
    return all;
}

const Method* findMethod(std::string_view name)
{
    const auto found = std::ranges::find(methods(), name, &Method::name);
    return found == methods().end() ? nullptr : &*found;
}

} // namespace topple::procedural
