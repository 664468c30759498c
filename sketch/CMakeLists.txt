topple_add_library(sketch
    alphabet.cpp
    beams/beams.cpp
    beams/joining.cpp
    beams/merging.cpp
    beams/straightening.cpp
    components.cpp
    figures.cpp
    geometry.cpp
    guesses/blocks.cpp
    guesses/corrections.cpp
    guesses/enclosures.cpp
    guesses/frames.cpp
    guesses/guessing.cpp
    guesses/guesswork.cpp
    guesses/land.cpp
    guesses/loops.cpp
    guesses/marks.cpp
    guesses/shape.cpp
    guesses/shapes.cpp
    guesses/symbols.cpp
    guesses/terrain_pen.cpp
    ink/endpoints.cpp
    ink/gap_closing.cpp
    ink/ink.cpp
    ink/patches.cpp
    ink/runs.cpp
    ink/stroke_ink.cpp
    ink/stroke_width.cpp
    lettering.cpp
    lines/faces.cpp
    lines/ink_lines.cpp
    lines/line_graph.cpp
    lines/near_misses.cpp
    lines/plane.cpp
    lines/point_grid.cpp
    lines/thinning.cpp
    outlines/areas.cpp
    outlines/corners.cpp
    outlines/grid_outline.cpp
    outlines/snapping.cpp
    outlines/split.cpp
    part_register.cpp
    parts/assembly.cpp
    parts/ink_sharing.cpp
    parts/whole_parts.cpp
    picture/darkness.cpp
    picture/framing.cpp
    picture/image.cpp
    picture/page_finder.cpp
    picture/picture_ink.cpp
    picture/shrinking.cpp
    raster.cpp
    regions/cell_map.cpp
    regions/cell_merging.cpp
    regions/pen_map.cpp
    regions/regions.cpp
    regions/room_guess.cpp
    stroke_editing.cpp
    trace.cpp
)
target_link_libraries(topple_sketch PRIVATE OpenCV::core OpenCV::imgproc)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC's -Wconversion objects to every OpenCV expression that initialises a typed matrix.
    target_compile_options(topple_sketch PRIVATE -Wno-conversion -Wfloat-conversion)
    # At -O2 it vectorises no loop of unknown length, which is every loop over pixels.
    target_compile_options(topple_sketch PRIVATE -fvect-cost-model=dynamic)
endif()
