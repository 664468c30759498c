#include "app/formats/picture/photo_file.h"
#include "sketch/lettering.h"
#include "sketch/stroke_editing.h"
#include "tests/support/hand.h"
#include "tests/support/suite.h"

namespace topple::testing {

class StrokeTraceTest : public QObject {
    Q_OBJECT

    static sketch::Stroke box(const sketch::Rect& rect, const std::string& pen = {})
    {
        sketch::Ring ring = sketch::cornersOf(rect);
        ring.push_back(ring.front());
        return {ring, 3, pen};
    }

    static sketch::Trace closedShapesOf(const sketch::Drawing& drawing)
    {
        return sketch::trace(drawing, sketch::Reading::ClosedShapes);
    }

private Q_SLOTS:
    void readsStrokesAsItReadsPictures()
    {
        for (int seed = 0; seed < 10; ++seed) {
            const Rects towers = randomTowers(seed);
            const HandDef hand{.gap = seed % 2 == 0 ? 6.0 : 0.0, .unclosedShare = 0.5};
            const Rects found =
                sketch::trace({.strokes = strokesByHand(towers, hand, seed)}).rectangles();
            QCOMPARE(found.size(), towers.size());
            QCOMPARE(countMatches(towers, found), std::ssize(towers));
        }
    }

    void knowsThatTheSpaceBetweenDrawnBoxesIsARoom()
    {
        // In a picture this would be a wall of five bricks.
        const sketch::Trace trace =
            sketch::trace({.strokes = {box({0, 0, 150, 50}), box({0, 50, 50, 50}),
                                       box({100, 50, 50, 50}), box({0, 100, 150, 50})}});
        QCOMPARE(trace.parts.size(), 4U);
        QCOMPARE(trace.rooms.size(), 1U);
    }

    void takesABoxInsideAnotherForAHole()
    {
        const sketch::Trace trace =
            closedShapesOf({.strokes = {box({0, 0, 300, 200}), box({100, 60, 100, 70})}});
        QCOMPARE(trace.parts.size(), 1U);
        QCOMPARE(trace.rectangles().size(), 4U);
    }

    void takesABoxOnTheFloorOfAnotherForADoor()
    {
        QCOMPARE(closedShapesOf({.strokes = {box({0, 0, 300, 200}), box({100, 100, 100, 100})}})
                     .rectangles()
                     .size(),
                 3U);
    }

    void keepsOverlappingBoxesApart()
    {
        const Rects found =
            sketch::trace({.strokes = {box({0, 0, 300, 40}), box({50, 25, 40, 150})}}).rectangles();
        QCOMPARE(found.size(), 2U);
        QCOMPARE(countMatches({{0, 0, 300, 40}, {50, 40, 40, 135}}, found), 2);
    }

    void closesABoxDrawnInFourStrokes()
    {
        const sketch::Trace trace = closedShapesOf({.strokes = {{{{4, 0}, {196, 0}}},
                                                                {{{200, 5}, {200, 96}}},
                                                                {{{195, 100}, {5, 100}}},
                                                                {{{0, 95}, {0, 6}}}}});
        QCOMPARE(countMatches({{0, 0, 200, 100}}, trace.rectangles()), 1);
    }

    void warnsOfAnOpenLineBesideShapes()
    {
        const sketch::Trace trace =
            closedShapesOf({.strokes = {box({0, 0, 100, 100}), {{{200, 0}, {260, 100}}}}});
        QCOMPARE(trace.parts.size(), 2U);
        QCOMPARE(trace.parts[0].kind, sketch::PartKind::Box);
        QCOMPARE(trace.parts[1].kind, sketch::PartKind::Ignored);
        QCOMPARE(trace.parts[1].note, sketch::PartNote::OpenLine);
        COMPARE_NEAR(trace.parts[1].bounds.x, 200, 4);
    }

    void givesShapesThePenThatDrewOrMarkedThem()
    {
        const sketch::Trace trace = sketch::trace({.strokes = {box({0, 0, 200, 40}, "ice"),
                                                               box({0, 40, 200, 40}),
                                                               box({0, 80, 200, 40}),
                                                               {{{100, 100}}, 3, "stone"}}});
        QCOMPARE(trace.parts.size(), 3U);
        QCOMPARE(trace.parts[0].pen, "ice");
        QCOMPARE(trace.parts[1].pen, "");
        QCOMPARE(trace.parts[2].pen, "stone");
    }

    void drawsAndErasesOnAPicture()
    {
        const KnownPicture picture = drawByHand({{0, 0, 100, 100}, {200, 0, 100, 100}}, {}, 1);
        sketch::Drawing drawing{
            .pictures = {sketch::Picture::of(app::PhotoFile::fromImage(picture.image).pixels)}};
        drawing.strokes.push_back(box({70, -60, 100, 100}));
        QCOMPARE(sketch::trace(drawing).parts.size(), 3U);
        sketch::rubOut(drawing, {{{320, 120}}, 170});
        QCOMPARE(countMatches({picture.rectangles[0], {70, -60, 100, 100}},
                              sketch::trace(drawing).rectangles()),
                 2);
        QCOMPARE(sketch::trace(drawing).parts.size(), 2U);
    }

    void rubbingSplitsAStroke()
    {
        sketch::Drawing drawing{.strokes = {{{{0, 0}, {100, 0}}}, {{{0, 50}, {100, 50}}}}};
        sketch::rubOut(drawing, {{{50, -10}, {50, 10}}, 20});
        QCOMPARE(drawing.strokes.size(), 3U);
        COMPARE_NEAR(drawing.strokes[0].points.back().x, 40, 3);
        COMPARE_NEAR(drawing.strokes[1].points.front().x, 60, 3);
    }

    void readsBackEveryLetter()
    {
        for (const char32_t character : std::u32string(U"ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789")) {
            const std::vector<sketch::Stroke> strokes =
                sketch::letter({&character, 1}, {0, 0}, 130, 2.4);
            sketch::Polygon outline;
            for (const sketch::Stroke& stroke : strokes) {
                outline.rings.push_back(stroke.points);
            }
            const Rects expected = sketch::traceOf({outline}).rectangles();
            const Rects found = closedShapesOf({.strokes = strokes}).rectangles();
            QVERIFY2(!found.empty() && found.size() == expected.size() &&
                         countMatches(expected, found) == std::ssize(expected),
                     qPrintable(QString::fromUcs4(&character, 1)));
        }
        QVERIFY(!sketch::hasLetter(U'€'));
    }

    void stopsWhenAsked()
    {
        const std::stop_source source;
        source.request_stop();
        QCOMPARE(sketch::trace({.strokes = {box({0, 0, 100, 100})}}, sketch::Reading::AnyDrawing,
                               source.get_token())
                     .failure,
                 sketch::TraceFailure::Stopped);
    }
};

TOPPLE_SUITE(StrokeTraceTest)

} // namespace topple::testing

#include "stroke_trace_test.moc"
