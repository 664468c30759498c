topple_add_library(building_model
    bit_raster.cpp
    build_memory.cpp
    build_settings.cpp
    fit.cpp
    fitter.cpp
    hand_edits.cpp
    resemblance.cpp
    silhouette.cpp
    site.cpp
    structure.cpp
)
target_link_libraries(topple_building_model PUBLIC topple::furnishing)
