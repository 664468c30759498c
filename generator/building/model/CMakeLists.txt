topple_add_library(building_model
    build_settings.cpp
    hand_edits.cpp
    site.cpp
)
target_link_libraries(topple_building_model PUBLIC topple::furnishing)
