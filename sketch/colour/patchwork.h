#pragma once

#include "sketch/colour/canvas.h"

#include <map>

namespace topple::sketch {

/// An area with no edge in it. Its colour may change gradually.
struct Patch {
    int label = 0;
    cv::Rect bounds;
    int area = 0;
    Rgb rgb; ///< The mean of its core.
    Colour colour = Colour::None;
    /// How many pixels of edge it shares with each other patch, and with what is outside under 0.
    std::map<int, int> neighbours;
};

/// A subject cut up along its edges. Lines and fine detail go to the patches nearest to them.
class Patchwork {
public:
    Patchwork(const cv::Mat3b& pixels, const Mask& subject);

    /// The patch with label n is at n - 1.
    [[nodiscard]] const std::vector<Patch>& patches() const { return m_patches; }
    [[nodiscard]] const Patch& operator[](int label) const { return m_patches[label - 1]; }
    /// 0 outside the subject.
    [[nodiscard]] const cv::Mat1i& labels() const { return m_labels; }
    [[nodiscard]] const cv::Rect& bounds() const { return m_bounds; }
    /// The longer side of the subject, in pixels.
    [[nodiscard]] double size() const { return longerSide(m_bounds.size()); }

    [[nodiscard]] Mask maskOf(const Patch& patch) const { return m_labels == patch.label; }
    /// Without the lines and the detail that it was given.
    [[nodiscard]] Mask coreOf(const Patch& patch) const { return m_cores == patch.label; }
    [[nodiscard]] Contour outlineOf(const Patch& patch) const;
    /// The union of the patches that pass the test.
    template <typename Test>
    [[nodiscard]] Mask select(Test passes) const
    {
        Mask chosen = Mask::zeros(m_labels.size());
        for (const Patch& patch : m_patches) {
            if (passes(patch)) {
                chosen(patch.bounds).setTo(255, m_labels(patch.bounds) == patch.label);
            }
        }
        return chosen;
    }
    /// The pixels on either side of where two patches meet.
    [[nodiscard]] Mask seams() const;

private:
    void findCores(const cv::Mat3b& pixels, const Mask& subject);
    void growCores(const Mask& subject);
    void measure();

    cv::Rect m_bounds;
    cv::Mat1i m_cores;
    cv::Mat1i m_labels;
    std::vector<Patch> m_patches;
};

} // namespace topple::sketch
