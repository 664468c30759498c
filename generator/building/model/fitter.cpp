#include "generator/building/model/fitter.h"

#include <algorithm>
#include <numeric>

namespace topple::building {

std::vector<int> FitSearch::ranking() const
{
    const std::vector<RankedFit>& all = fits();
    std::vector<int> order(all.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](int index) { return all[index].score(); });
    return order;
}

} // namespace topple::building
