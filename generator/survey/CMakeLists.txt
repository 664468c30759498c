topple_add_library(survey
    dispersion.cpp
    features.cpp
    footprint.cpp
    scene.cpp
    sight.cpp
    supports.cpp
)
target_link_libraries(topple_survey PUBLIC topple::common)
