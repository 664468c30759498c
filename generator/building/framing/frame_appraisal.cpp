#include "generator/building/framing/frame_appraisal.h"

#include "physics/world/body.h"

namespace topple::framing {

std::function<building::Appraisal(const building::Fit&)> appraiserFor(const Plan& plan,
                                                                      const physics::RuleSet& rules)
{
    std::vector<Box> drawn;
    const BayMap& map = plan.bayMap();
    for (int column = 0; column < std::ssize(map.columns()); ++column) {
        for (const BayMap::Strip& strip : map.columns()[column]) {
            if (const Bay& bay = map.bays()[strip.bay]; bay.isEnclosed && !bay.isOpening) {
                drawn.push_back(
                    {Interval{column + 0.0, column + 1.0}.scaled(BayMap::pixelsPerColumn),
                     strip.y});
            }
        }
    }
    return [drawn, &rules](const building::Fit& fit) {
        std::vector<Box> rectangles;
        double area = 0;
        double propArea = 0;
        for (const building::PosedObject& posed : fit.objects) {
            if (std::fmod(posed.object.pose.rotation, 90) == 0 &&
                physics::shapeOf(posed.object, rules).form == physics::Form::Box) {
                rectangles.push_back(posed.bounds);
                (posed.source.isNone() ? propArea : area) += posed.bounds.area();
            }
        }
        // Without drawn rectangles to pair up, the paper's measure is its term for props alone.
        return building::Appraisal{
            building::Silhouette(drawn).likeness(building::Silhouette(rectangles)),
            area > 0 ? 0 - 100 * propArea / area : 0};
    };
}

} // namespace topple::framing
