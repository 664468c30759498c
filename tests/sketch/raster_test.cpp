#include "sketch/raster.h"
#include "tests/support/suite.h"

#include <opencv2/imgproc.hpp>

namespace topple::testing {

/// Topple's own pixel loops are there for speed, and must agree with OpenCV's.
class RasterTest : public QObject {
    Q_OBJECT

    static cv::Mat1b noise(int seed)
    {
        cv::RNG random(seed);
        const int rows = random.uniform(1, 90);
        cv::Mat1b image(rows, random.uniform(1, 90));
        random.fill(image, cv::RNG::UNIFORM, 0, 256);
        return image;
    }

private Q_SLOTS:
    void labelsComponentsAsOpenCvDoes()
    {
        for (int seed = 1; seed <= 200; ++seed) {
            const cv::Mat mask = noise(seed) > seed % 10 * 28;
            const int connectivity = seed % 3 == 0 ? 4 : 8;
            cv::Mat labels;
            cv::Mat stats;
            cv::Mat centroids;
            const int count = cv::connectedComponentsWithStats(mask, labels, stats, centroids,
                                                               connectivity, CV_32S, cv::CCL_WU);
            const sketch::Components parts(mask, connectivity);
            QCOMPARE(parts.count, count);
            QCOMPARE(cv::countNonZero(parts.labels != labels), 0);
            for (int label = 1; label < count; ++label) {
                const int* own = stats.ptr<int>(label);
                QCOMPARE(parts.area(label), own[cv::CC_STAT_AREA]);
                QVERIFY(parts.bounds(label) == cv::Rect(own[cv::CC_STAT_LEFT], own[cv::CC_STAT_TOP],
                                                        own[cv::CC_STAT_WIDTH],
                                                        own[cv::CC_STAT_HEIGHT]));
            }
        }
    }

    void shrinksAsOpenCvDoes()
    {
        for (int seed = 1; seed <= 200; ++seed) {
            const cv::Mat1b image = noise(seed);
            const cv::Mat1b small = sketch::shrunkTo(image, 10 + seed % 60);
            cv::Mat1b expected;
            cv::resize(image, expected, small.size(), 0, 0, cv::INTER_AREA);
            QVERIFY(cv::norm(small, expected, cv::NORM_INF) <= 2);
        }
    }

    void findsQuantilesAmongRunsAndNoise()
    {
        for (int seed = 1; seed <= 50; ++seed) {
            cv::Mat1b image = noise(seed);
            image.colRange(0, image.cols * (seed % 5) / 5) = seed;
            std::vector<int> levels(image.begin(), image.end());
            std::ranges::sort(levels);
            QCOMPARE(sketch::grayQuantile(image, 0.5), levels[(levels.size() - 1) / 2]);
            QCOMPARE(sketch::grayQuantile(image, 1), levels.back());
        }
    }
};

TOPPLE_SUITE(RasterTest)

} // namespace topple::testing

#include "raster_test.moc"
