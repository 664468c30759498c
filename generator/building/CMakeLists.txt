add_subdirectory(model)
add_subdirectory(masonry)

topple_add_library(building
    build.cpp
    candidate_maker.cpp
    raising.cpp
    shortlist.cpp
)
target_link_libraries(topple_building PUBLIC topple::building_model topple::masonry)
