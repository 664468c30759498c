#include "app/wording/furnishing_wording.h"

namespace topple::app {

QString FurnishingWording::of(furnishing::Pass pass)
{
    return std::array{tr("Pigs"),   tr("TNT"),       tr("Ornaments"),
                      tr("Guards"), tr("Materials"), tr("Birds")}
        .at(static_cast<std::size_t>(pass));
}

QString FurnishingWording::of(furnishing::Difficulty difficulty)
{
    return std::array{tr("Easy"), tr("Normal"), tr("Hard")}.at(
        static_cast<std::size_t>(difficulty));
}

QString FurnishingWording::of(furnishing::MaterialStyle style)
{
    return std::array{tr("As made"), tr("Mixed"),        tr("By line of fire"), tr("In clusters"),
                      tr("By row"),  tr("By structure"), tr("By chance")}
        .at(static_cast<std::size_t>(style));
}

QString FurnishingWording::wouldUpset()
{
    return tr("The level would no longer be at rest, so it stays as it is.");
}

QStringList FurnishingWording::shortfallsOf(const physics::Level& level,
                                            const furnishing::FurnishingSettings& wanted)
{
    QStringList sentences;
    if (const int pigs = level.count(physics::ObjectKind::Pig); pigs < wanted.pigs) {
        sentences << tr("There is room for only %n pig(s).", nullptr, pigs);
    }
    if (const int tnt = level.count(physics::ObjectKind::Tnt); tnt < wanted.tnt) {
        sentences << tr("There is room for only %n TNT.", nullptr, tnt);
    }
    return sentences;
}

QStringList FurnishingWording::surplusOf(const physics::Level& level,
                                         const furnishing::FurnishingSettings& wanted)
{
    const auto pinsExceed = [&](physics::ObjectKind kind, std::optional<int> count) {
        return count &&
               std::ranges::count_if(level.objects, [kind](const physics::LevelObject& it) {
                   return it.kind == kind && it.isPinned;
               }) > *count;
    };
    if (pinsExceed(physics::ObjectKind::Pig, wanted.pigs) ||
        pinsExceed(physics::ObjectKind::Tnt, wanted.tnt)) {
        return {tr("Pinned objects stay, so there are more pigs or TNT than were asked for.")};
    }
    return {};
}

} // namespace topple::app
