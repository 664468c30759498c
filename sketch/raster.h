#pragma once

// Private to the sketch library: small OpenCV helpers that its stages share.

#include "sketch/picture/image.h"

#include <opencv2/core.hpp>

#include <algorithm>
#include <vector>

namespace topple::sketch {

using Mask = cv::Mat1b; ///< 0 or 255.
using Contour = std::vector<cv::Point>;

/// Shares the image's pixels, which must not be written to.
[[nodiscard]] cv::Mat1b viewOf(const GrayImage& image);
[[nodiscard]] GrayImage imageOf(const cv::Mat1b& pixels);

[[nodiscard]] int longerSide(cv::Size size);
/// Scaled down, by averaging, until its longer side is at most `side`.
[[nodiscard]] cv::Mat1b shrunkTo(const cv::Mat1b& image, int side);

/// The side of the square that holds a pixel and its eight neighbours. Morphology of this size
/// moves an edge by one pixel.
inline constexpr double neighbourhood = 3;

// Morphology with a square of about `size` pixels, rounded to an odd number.
[[nodiscard]] cv::Mat1b opened(const cv::Mat1b& image, double size);
[[nodiscard]] cv::Mat1b closed(const cv::Mat1b& image, double size);
[[nodiscard]] cv::Mat1b dilated(const cv::Mat1b& image, double size);
[[nodiscard]] cv::Mat1b eroded(const cv::Mat1b& image, double size);

/// With `margin` empty pixels on each side.
[[nodiscard]] Mask padded(const Mask& mask, int margin);
/// The outermost ring of pixels.
[[nodiscard]] Mask borderOf(cv::Size size);

/// The connected parts of a mask, in reading order. Label 0 is what lies outside all of them.
struct Components {
    Components(const Mask& mask, int connectivity);

    [[nodiscard]] cv::Rect bounds(int label) const;
    [[nodiscard]] int area(int label) const;
    /// The part's pixels within its bounds.
    [[nodiscard]] Mask mask(int label) const;
    /// The leftmost pixel of the part's top row.
    [[nodiscard]] cv::Point firstPixel(int label) const;
    [[nodiscard]] bool touchesBorder(int label) const;
    /// For each label, whether any of its pixels is marked.
    [[nodiscard]] std::vector<bool> touching(const Mask& marks) const;
    /// The union of the parts whose flag is set.
    [[nodiscard]] Mask select(const std::vector<bool>& chosen) const;

    cv::Mat1i labels;
    int count = 0; ///< Label 0 included.

private:
    struct Extent {
        cv::Rect bounds;
        int area = 0;
    };

    std::vector<Extent> m_extents;
};

/// The outer boundary of the mask's largest part.
[[nodiscard]] Contour outerContour(const Mask& mask);

/// The share of a closed contour's length that runs within 20 degrees of an axis.
/// `tolerance` is the wobble, in pixels, that is smoothed out first.
[[nodiscard]] double axisAlignedShare(const Contour& contour, double tolerance);

/// The area of a contour over that of the smallest rectangle around it, at any angle.
[[nodiscard]] double rectangularity(const Contour& contour);

/// The grey level that `share` of the pixels do not exceed.
[[nodiscard]] int grayQuantile(const cv::Mat1b& image, double share, const Mask& within = {});

/// The value that `share` of the values do not exceed; 0 if there are none.
[[nodiscard]] double quantile(std::vector<double> values, double share);

} // namespace topple::sketch
