#include "sketch/colour/patchwork.h"

#include <opencv2/imgproc.hpp>

namespace topple::sketch {

Patchwork::Patchwork(const cv::Mat3b& pixels, const Mask& subject)
    : m_bounds(cv::boundingRect(subject)), m_cores(cv::Mat1i::zeros(subject.size())),
      m_labels(cv::Mat1i::zeros(subject.size()))
{
    findCores(pixels, subject);
    if (!m_patches.empty()) {
        growCores(subject);
        measure();
    }
}

void Patchwork::findCores(const cv::Mat3b& pixels, const Mask& subject)
{
    // Across an edge, neighbouring pixels differ by this many levels of 255.
    constexpr int faintestEdge = 13;
    // Somewhere a core is this share of the subject thick, and this many pixels.
    constexpr double thinnestShare = 0.016;
    constexpr double thinnest = 3;
    // Its mean thickness is this share of that, which a web of outlines with thick joints lacks.
    constexpr double leastBroadShare = 0.35;

    const Mask smooth = subject & (localContrastOf(pixels, 3) < faintestEdge);
    const Mask broad = opened(smooth, std::max(thinnest, thinnestShare * size()));
    const Components parts(smooth, 4);
    const std::vector<bool> isBroad = parts.touching(broad);
    for (int part = 1; part < parts.count; ++part) {
        const cv::Rect area = parts.bounds(part);
        if (!isBroad[part] || shareOf(broad(area), parts.mask(part)) < leastBroadShare) {
            continue;
        }
        const Mask core = parts.mask(part);
        const cv::Scalar mean = cv::mean(pixels(area), core);
        const Rgb rgb = cv::Vec3d(mean[0], mean[1], mean[2]);
        const int label = static_cast<int>(m_patches.size()) + 1;
        m_patches.push_back({.label = label, .rgb = rgb, .colour = colourOf(rgb)});
        m_cores(area).setTo(label, core);
    }
}

void Patchwork::growCores(const Mask& subject)
{
    // A search in breadth stays within the subject, so no patch jumps a gap.
    m_cores.copyTo(m_labels);
    std::vector<cv::Point> queue;
    cv::findNonZero(rimOf(m_cores > 0), queue);
    const cv::Rect all({}, subject.size());
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const cv::Point from = queue[next];
        for (const cv::Point step :
             {cv::Point(1, 0), {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}) {
            if (const cv::Point to = from + step;
                all.contains(to) && subject(to) != 0 && m_labels(to) == 0) {
                m_labels(to) = m_labels(from);
                queue.push_back(to);
            }
        }
    }
}

void Patchwork::measure()
{
    const cv::Rect all({}, m_labels.size());
    for (int y = 0; y < m_labels.rows; ++y) {
        for (int x = 0; x < m_labels.cols; ++x) {
            const int label = m_labels(y, x);
            if (label == 0) {
                continue;
            }
            Patch& patch = m_patches[label - 1];
            ++patch.area;
            for (const cv::Point to : {cv::Point(x + 1, y), {x - 1, y}, {x, y + 1}, {x, y - 1}}) {
                if (const int other = all.contains(to) ? m_labels(to) : 0; other != label) {
                    ++patch.neighbours[other];
                    patch.bounds |= cv::Rect(x, y, 1, 1);
                }
            }
        }
    }
}

Contour Patchwork::outlineOf(const Patch& patch) const
{
    Contour outline = outerContour(m_labels(patch.bounds) == patch.label);
    for (cv::Point& point : outline) {
        point += patch.bounds.tl();
    }
    return outline;
}

Mask Patchwork::seams() const
{
    Mask seams = Mask::zeros(m_labels.size());
    for (const cv::Point step : {cv::Point(1, 0), cv::Point(0, 1)}) {
        const cv::Rect first({}, m_labels.size() - cv::Size(step));
        const cv::Rect second = first + step;
        if (first.empty()) {
            continue;
        }
        const Mask meet =
            (m_labels(first) != m_labels(second)) & (m_labels(first) > 0) & (m_labels(second) > 0);
        seams(first).setTo(255, meet);
        seams(second).setTo(255, meet);
    }
    return seams;
}

} // namespace topple::sketch
