#include "app/serving/session/ground_truth.h"

#include "generator/common/common.h"

#include <QPolygon>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace topple::app::serving {
namespace {

using physics::Vec2;

constexpr int groundId = 1;
constexpr int slingshotId = 2;
constexpr int trajectoryId = 3;
constexpr int firstObjectId = 10;
constexpr int firstBirdId = 100'000;
constexpr int idsPerBird = 100;

/// About the slingshot's position. Agents take their whole scale from the game's sprite.
constexpr physics::Box slingshotBox{{-0.485, 0.2}, {-1.005, 1.05}};
constexpr double noiseRadius = 2; // Pixels.
/// Keeps a pixel within an int, however far a thing is flung.
constexpr double farthestPixel = 1e9;
constexpr std::string_view endlessLife = "3.402823E+38";

int wholePixel(double value)
{
    return static_cast<int>(std::lround(std::clamp(value, -farthestPixel, farthestPixel)));
}

QPoint wholePixel(QPointF pixel)
{
    return {wholePixel(pixel.x()), wholePixel(pixel.y())};
}

class TruthWriter {
public:
    TruthWriter(const Scene& scene, const Screen& screen, const TruthStyle& style)
        : m_scene(scene), m_screen(screen), m_style(style)
    {
    }

    std::string write()
    {
        constexpr std::size_t usualFeatureSize = 320;
        const std::vector<Stage::Prop>& props = m_scene.stage.props();
        m_text.reserve(usualFeatureSize * (props.size() + 8));
        put(R"([{"type":"FeatureCollection","features":[)");
        putGround();
        putSlingshot();
        putTrajectory();
        const auto afterBirds = std::ranges::partition_point(
            props, [](const Stage::Prop& prop) { return prop.figure.rank < birdRank; });
        putProps({props.begin(), afterBirds});
        for (const Scene::Bird& bird : m_scene.birds()) {
            putThing(firstBirdId + bird.turn * idsPerBird + bird.number,
                     m_scene.stage.figureOfBird(*bird.type), bird.pose, {}, false);
        }
        putProps({afterBirds, props.end()});
        put("]}]");
        return std::move(m_text);
    }

private:
    void put(std::string_view text) { m_text.append(text); }

    template <typename Number>
    void putNumber(Number number)
    {
        std::array<char, 24> digits{};
        m_text.append(digits.data(),
                      std::to_chars(digits.data(), std::to_address(digits.end()), number).ptr);
    }

    void putPixels()
    {
        std::string_view opening = "[[";
        for (const QPoint pixel : std::as_const(m_pixels)) {
            put(std::exchange(opening, "],["));
            putNumber(pixel.x());
            put(",");
            putNumber(pixel.y());
        }
        put("]]");
    }

    void openGeometry(std::string_view type)
    {
        put(R"(,{"type":"Feature","geometry":{"type":")");
        put(type);
        put(R"(","coordinates":)");
    }

    /// It closes the geometry.
    void openProperties(int id, std::string_view label)
    {
        put(R"(},"properties":{"id":")");
        putNumber(id);
        put(R"(","label":")");
        put(label);
        put(R"(",)");
    }

    void closeWithLife(std::optional<double> life)
    {
        if (m_style.isDev) {
            put(R"(,"currentLife":)");
            if (life) {
                putNumber(static_cast<float>(*life));
            } else {
                put(endlessLife);
            }
        }
        put("}}");
    }

    /// Evenly spread over a disc.
    [[nodiscard]] QPointF drawShift() const
    {
        if (m_style.noise == nullptr) {
            return {};
        }
        const double length = noiseRadius * std::sqrt(m_style.noise->share());
        const double angle = physics::toRadians(m_style.noise->between(0, 360));
        return length * QPointF(std::cos(angle), std::sin(angle));
    }

    void project(const physics::Outline& ring, const physics::Pose& pose)
    {
        const double angle = physics::toRadians(pose.rotation);
        const Vec2 across{std::cos(angle), std::sin(angle)};
        m_pixels.clear();
        for (const Vec2 corner : ring) {
            m_pixels.push_back(wholePixel(m_screen.pixelOf(pose.position + across * corner.x +
                                                           across.perpendicular() * corner.y)));
        }
    }

    [[nodiscard]] bool isOffScreen() const
    {
        const QRect box = m_pixels.boundingRect();
        return box.right() <= 0 || box.left() >= Screen::size.width() || box.bottom() <= 0 ||
               box.top() >= Screen::size.height();
    }

    void putGround()
    {
        put(R"({"type":"Feature","geometry":{)");
        openProperties(groundId, "Ground");
        put(R"("yindex":)");
        putNumber(
            wholePixel(m_screen.pixelOf({0, m_scene.stage.game().rules().world.groundY}).y()));
        put(R"(,"colormap":[]}})");
    }

    void putSlingshot()
    {
        const auto& [x, y] = slingshotBox;
        project({{x.low, y.low}, {x.low, y.high}, {x.high, y.high}, {x.high, y.low}},
                {m_scene.stage.game().level().slingshot});
        openGeometry("Polygon");
        put("[");
        putPixels();
        put("]");
        openProperties(slingshotId, "Slingshot");
        put(R"("colormap":[])");
        closeWithLife({});
    }

    void putTrajectory()
    {
        if (m_scene.trail.empty()) {
            return;
        }
        m_pixels.clear();
        for (const Vec2 dot : m_scene.trail) {
            m_pixels.push_back(wholePixel(m_screen.pixelOf(dot) + drawShift()));
        }
        openGeometry("MultiPoint");
        putPixels();
        openProperties(trajectoryId, "Trajectory");
        put(R"("colormap":[]}})");
    }

    void putProps(std::span<const Stage::Prop> props)
    {
        for (const auto& [object, body, figure] : props) {
            if (const physics::ObjectState& state = m_scene.objects[object]; state.alive) {
                putThing(firstObjectId + object, figure, state.pose,
                         body->life > 0 ? std::optional(body->life - state.damage) : std::nullopt,
                         true);
            }
        }
    }

    void putThing(int id, const Figure& figure, const physics::Pose& pose,
                  std::optional<double> life, bool takesNoise)
    {
        project(figure.rings.front(), pose);
        if (isOffScreen()) {
            return;
        }
        openGeometry("Polygon");
        for (std::size_t ring = 0; ring < figure.rings.size(); ++ring) {
            if (ring > 0) {
                project(figure.rings[ring], pose);
            }
            if (takesNoise) {
                m_pixels.translate(wholePixel(drawShift()));
            }
            put(ring == 0 ? "[" : ",");
            putPixels();
        }
        put("]");
        openProperties(id, m_style.isDev ? std::string_view(figure.label) : "Object");
        put(R"("colormap":[{"color":)");
        putNumber(figure.colour);
        put(R"(,"percent":1.0}])");
        closeWithLife(life);
    }

    const Scene& m_scene;
    const Screen& m_screen;
    TruthStyle m_style;
    std::string m_text;
    QPolygon m_pixels; ///< Of the ring in hand.
};

} // namespace

std::string groundTruthOf(const Scene& scene, const Screen& screen, const TruthStyle& style)
{
    return TruthWriter(scene, screen, style).write();
}

} // namespace topple::app::serving
