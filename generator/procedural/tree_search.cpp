#include "generator/procedural/tree_search.h"

namespace topple::procedural {
namespace {

constexpr int reportsPerSearch = 30;

struct Node {
    int visits = 0;
    double total = 0;
    std::vector<int> children; ///< By choice; 0 until it is expanded.
};

class Tree {
public:
    Tree(const std::vector<int>& options, double exploration)
        : m_options(options), m_exploration(exploration)
    {
    }

    /// Follows the upper confidence bounds, and adds one node.
    std::vector<int> descend(common::Random& random)
    {
        std::vector<int> choices;
        m_path = {0};
        for (bool isKnown = true; isKnown && choices.size() < m_options.size();) {
            const int parent = m_path.back();
            m_nodes[parent].children.resize(m_options[choices.size()]);
            choices.push_back(choose(m_nodes[parent], random));
            isKnown = m_nodes[parent].children[choices.back()] != 0;
            if (!isKnown) {
                m_nodes[parent].children[choices.back()] = static_cast<int>(m_nodes.size());
                m_nodes.emplace_back();
            }
            m_path.push_back(m_nodes[parent].children[choices.back()]);
        }
        return choices;
    }

    void credit(double reward)
    {
        for (const int node : m_path) {
            ++m_nodes[node].visits;
            m_nodes[node].total += reward;
        }
    }

private:
    [[nodiscard]] int choose(const Node& parent, common::Random& random) const
    {
        std::vector<double> bounds;
        for (const int child : parent.children) {
            const Node& node = m_nodes[child];
            bounds.push_back(child == 0 ? 1e9 + random.share()
                                        : node.total / node.visits +
                                              m_exploration *
                                                  std::sqrt(std::log(parent.visits) / node.visits));
        }
        return static_cast<int>(std::ranges::max_element(bounds) - bounds.begin());
    }

    const std::vector<int>& m_options;
    double m_exploration;
    std::vector<Node> m_nodes{1};
    std::vector<int> m_path;
};

} // namespace

std::vector<int> searchTree(const std::vector<int>& options,
                            const std::function<double(const std::vector<int>&)>& rewardOf,
                            const Request& request, common::Random& random)
{
    const int iterations = request.values.whole(iterationsParameter);
    const int perReport = std::max(1, iterations / reportsPerSearch);
    const bool isGuided = request.values.choice<Search>(searchParameter) == Search::Guided;
    Tree tree(options, request.values.number(explorationParameter));
    std::vector<int> best(options.size());
    Generation progress{.best = rewardOf(best)};
    for (int iteration = 1; iteration <= iterations && !request.stop.stop_requested();
         ++iteration) {
        std::vector<int> choices = isGuided ? tree.descend(random) : std::vector<int>();
        while (choices.size() < options.size()) {
            choices.push_back(random.whole(0, options[choices.size()] - 1));
        }
        const double reward = rewardOf(choices);
        tree.credit(reward);
        if (reward > progress.best) {
            progress.best = reward;
            best = choices;
        }
        progress.mean += reward / perReport;
        if (iteration % perReport == 0) {
            ++progress.number;
            request.report(progress);
            progress.mean = 0;
        }
    }
    return best;
}

double goldenness(const Box& box)
{
    const double ratio = box.width() / std::max(1e-6, box.height()) / std::numbers::phi;
    return ratio > 1 ? 1 / ratio : std::max(0.0, ratio);
}

} // namespace topple::procedural
