#include "generator/blocks/composites.h"

#include <functional>

namespace topple::blocks {
namespace {

/// Indices into the bricks, which are sorted widest first.
using Sequence = std::vector<int>;

/// Two bricks whose joint width is this near to a single brick's are that brick, only weaker.
constexpr double sameWidth = 0.04;
/// Rows up to this long are tried in every order.
constexpr std::size_t longestFullyPermuted = 4;

bool hasReplaceablePair(const Sequence& sequence, const std::vector<const Brick*>& bricks)
{
    for (std::size_t first = 0; first < sequence.size(); ++first) {
        for (std::size_t second = 0; second < first; ++second) {
            const double pair = bricks[sequence[first]]->width + bricks[sequence[second]]->width;
            if (std::ranges::any_of(bricks, [&](const Brick* brick) {
                    return std::abs(brick->width - pair) < sameWidth;
                })) {
                return true;
            }
        }
    }
    return false;
}

/// The few narrower bricks that a row has besides its widest ones, each choice ascending.
std::vector<Sequence> fillerChoices(const std::vector<const Brick*>& bricks)
{
    const std::size_t mostFillers = bricks.size() <= 6 ? 3 : 2;
    std::vector<Sequence> choices{{}};
    for (std::size_t next = 0; next < choices.size(); ++next) {
        const Sequence base = choices[next];
        for (int brick = base.empty() ? 1 : base.back();
             brick < std::ssize(bricks) && base.size() < mostFillers; ++brick) {
            choices.push_back(base);
            choices.back().push_back(brick);
        }
    }
    return choices;
}

/// A symmetric order, with the ascending bricks from the ends inwards; empty if there is none.
Sequence palindromeOf(const Sequence& sorted)
{
    Sequence half;
    Sequence middle;
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        if (index + 1 < sorted.size() && sorted[index] == sorted[index + 1]) {
            half.push_back(sorted[index++]);
        } else {
            middle.push_back(sorted[index]);
        }
    }
    if (middle.size() > 1) {
        return {};
    }
    Sequence order = half;
    order.insert(order.end(), middle.begin(), middle.end());
    order.insert(order.end(), half.rbegin(), half.rend());
    return order;
}

/// In ascending order, each once.
std::vector<Sequence> ordersOf(Sequence sorted)
{
    std::vector<Sequence> orders{sorted};
    if (sorted.size() <= longestFullyPermuted || sorted.front() == sorted.back()) {
        while (std::ranges::next_permutation(sorted).found) {
            orders.push_back(sorted);
        }
        return orders;
    }
    if (Sequence palindrome = palindromeOf(sorted); !palindrome.empty()) {
        orders.push_back(std::move(palindrome));
        orders.push_back(palindromeOf({sorted.rbegin(), sorted.rend()}));
    }
    // Turning the row moves its fillers along. A long row needs only a few such places.
    const std::size_t stride = sorted.size() / 8 + 1;
    for (std::size_t turn = 0; turn < sorted.size(); turn += stride) {
        orders.push_back(sorted);
        orders.emplace_back(sorted.rbegin(), sorted.rend());
        std::ranges::rotate(sorted, sorted.begin() + static_cast<std::ptrdiff_t>(stride));
    }
    std::ranges::sort(orders);
    const auto repeats = std::ranges::unique(orders);
    orders.erase(repeats.begin(), repeats.end());
    return orders;
}

Row rowOf(const Sequence& order, const std::vector<const Brick*>& bricks, double width)
{
    Row row{.width = width, .isPalindrome = std::equal(order.begin(), order.end(), order.rbegin())};
    row.bricks.resize(order.size());
    std::ranges::transform(order, row.bricks.begin(), [&](int brick) { return bricks[brick]; });
    return row;
}

} // namespace

std::vector<Row> composeRows(std::vector<const Brick*> bricks, double widest)
{
    std::ranges::stable_sort(bricks, std::greater{}, &Brick::width);
    std::vector<Row> rows;
    for (Sequence sequence : fillerChoices(bricks)) {
        double width = 0;
        for (const int brick : sequence) {
            width += bricks[brick]->width;
        }
        // A symmetric row with its joint over the middle needs even a replaceable pair.
        const bool isPair = sequence.size() == 2 && sequence[0] == sequence[1];
        if (!isPair && hasReplaceablePair(sequence, bricks)) {
            continue;
        }
        while (sequence.size() <= 1 || width <= widest) {
            if (!sequence.empty()) {
                for (const Sequence& order : ordersOf(sequence)) {
                    rows.push_back(rowOf(order, bricks, width));
                }
            }
            sequence.insert(sequence.begin(), 0);
            width += bricks.front()->width;
        }
    }
    // Among equals a symmetric row comes first, and so is preferred.
    std::ranges::stable_sort(
        rows, {}, [](const Row& row) { return std::pair(row.width, !row.isPalindrome); });
    return rows;
}

} // namespace topple::blocks
