#include "generator/procedural/columns/contest.h"

#include "generator/common/common.h"
#include "physics/play/rest_check.h"

namespace topple::procedural {

Contest::Contest(const Request& request, Assess assess, Confirm confirm)
    : m_request(request), m_assess(std::move(assess)), m_confirm(std::move(confirm))
{
}

std::vector<double> Contest::judge(const std::vector<Genome>& genomes)
{
    constexpr int mostConfirmed = 3;
    const std::vector<Assessment> assessments = common::mapInParallel(genomes, m_assess);
    std::vector<double> fitness(assessments.size());
    std::ranges::transform(assessments, fitness.begin(), &Assessment::fitness);

    std::vector<int> ranking(genomes.size());
    std::iota(ranking.begin(), ranking.end(), 0);
    std::ranges::stable_sort(ranking, {}, [&](int index) { return fitness[index]; });
    int confirmed = 0;
    for (const int index : ranking) {
        if (assessments[index].isPromising && fitness[index] < m_winningFitness &&
            confirmed++ < mostConfirmed) {
            if (std::optional<Draft> draft = m_confirm(genomes[index])) {
                m_winner = std::move(draft);
                m_winningFitness = fitness[index];
            }
        }
    }

    ++m_progress.number;
    m_progress.mean =
        std::accumulate(fitness.begin(), fitness.end(), 0.0) / static_cast<double>(fitness.size());
    if (fitness[ranking.front()] < m_progress.best) {
        m_progress.best = fitness[ranking.front()];
        m_lastImproved = m_progress.number;
    }
    m_request.report(m_progress);
    return fitness;
}

Contest stabilityContest(const Request& request, const ColumnKit& kit, double seconds,
                         int wantedBlocks, int mostBlocks, double scale)
{
    const auto assess = [=, &kit](const Genome& genome) {
        const auto [level, blocks, pigs] = kit.decode(genome);
        const Stillness stillness = kit.watch(level, seconds);
        return Assessment{
            scale * (columnFitness(stillness.meanSpeed, blocks, pigs, wantedBlocks, mostBlocks) +
                     (stillness.seemsAtRest ? 0 : costOfUnrest)),
            stillness.seemsAtRest && blocks > 0};
    };
    const auto confirm = [&request, &kit](const Genome& genome) {
        Draft draft{kit.decode(genome).level};
        return physics::isAtRest(draft.level, request.rules, request.stop) ? std::optional(draft)
                                                                           : std::nullopt;
    };
    return {request, assess, confirm};
}

} // namespace topple::procedural
