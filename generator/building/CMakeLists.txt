add_subdirectory(model)
add_subdirectory(terrain)
add_subdirectory(masonry)

topple_add_library(building
    build.cpp
    candidate_maker.cpp
    drawn_materials.cpp
    raising.cpp
    shortlist.cpp
    verification.cpp
)
target_link_libraries(topple_building PUBLIC topple::building_model PRIVATE topple::masonry)
