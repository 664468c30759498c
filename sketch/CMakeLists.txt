topple_add_library(sketch
    alphabet.cpp
    components.cpp
    geometry.cpp
    ink/endpoints.cpp
    ink/gap_closing.cpp
    ink/ink.cpp
    ink/stroke_ink.cpp
    ink/stroke_width.cpp
    lettering.cpp
    outlines/corners.cpp
    outlines/grid_outline.cpp
    outlines/snapping.cpp
    outlines/split.cpp
    part_register.cpp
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
