#include "generator/building/framing/ink_field.h"

#include <opencv2/imgproc.hpp>

namespace topple::framing {
namespace {

float strayAt(double pixelsFromInk)
{
    // Within the tolerance it rises gently, so that a plank prefers the middle of its line.
    constexpr double gentleShare = 0.15;
    constexpr Interval steep{building::InkFrame::tolerance - 3.0,
                             building::InkFrame::tolerance + 3.0};
    return static_cast<float>(gentleShare * std::min(pixelsFromInk / steep.low, 1.0) +
                              (1 - gentleShare) * (steep.nearest(pixelsFromInk) - steep.low) /
                                  steep.length());
}

} // namespace

InkField::InkField(std::span<const sketch::Polyline> ink, const building::InkFrame& frame)
    : m_columns(static_cast<int>(frame.size().x / pixelsPerSample) + 2 * margin),
      m_rows(static_cast<int>(frame.size().y / pixelsPerSample) + 2 * margin)
{
    cv::Mat1b paper(m_rows, m_columns, 255);
    std::vector<cv::Point> samples;
    for (const sketch::Polyline& line : ink) {
        samples.clear();
        for (const sketch::Point point : line) {
            const int index = indexOf(frame.toFrame(point));
            samples.emplace_back(index % m_columns, index / m_columns);
        }
        cv::polylines(paper, samples, false, 0);
    }
    cv::Mat1f distances;
    cv::distanceTransform(paper, distances, cv::DIST_L2, cv::DIST_MASK_5);
    m_stray.resize(paper.total());
    m_sumsBelow.resize(paper.total());
    for (int row = 1; row < m_rows; ++row) {
        const bool isFloor = (row - margin) * pixelsPerSample < building::InkFrame::floorBand;
        for (int column = 0; column < m_columns; ++column) {
            const int index = row * m_columns + column;
            m_stray[index] = isFloor ? 0 : strayAt(distances(row, column) * pixelsPerSample);
            m_sumsBelow[index] = m_sumsBelow[index - m_columns] +
                                 m_stray[index] * static_cast<float>(pixelsPerSample);
        }
    }
}

} // namespace topple::framing
