topple_add_library(framing
    adding_fitter.cpp
    additions.cpp
    bays.cpp
    course.cpp
    course_search.cpp
    erection.cpp
    floors.cpp
    frame_appraisal.cpp
    frame_search.cpp
    framer.cpp
    framing_fitter.cpp
    groundwork.cpp
    guide.cpp
    infill.cpp
    ink_field.cpp
    judging.cpp
    members.cpp
    plan.cpp
    posts.cpp
    rafters.cpp
    shapes.cpp
    skyline.cpp
    stock.cpp
)
target_link_libraries(topple_framing
    PUBLIC topple::building_model
    PRIVATE topple::terrain OpenCV::core OpenCV::imgproc
)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC's -Wconversion objects to every OpenCV expression that initialises a typed matrix.
    target_compile_options(topple_framing PRIVATE -Wno-conversion -Wfloat-conversion)
endif()
