topple_add_library(survey
    dispersion.cpp
    features.cpp
    footprint.cpp
    line_of_sight.cpp
    scene.cpp
    shelter.cpp
    supports.cpp
)
target_link_libraries(topple_survey PUBLIC topple::common)
