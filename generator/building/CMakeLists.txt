add_subdirectory(model)
add_subdirectory(terrain)
add_subdirectory(masonry)
add_subdirectory(framing)

topple_add_library(building
    build.cpp
    candidate_maker.cpp
    drawn_materials.cpp
    fitter_choice.cpp
    ink_check.cpp
    raising.cpp
    shortlist.cpp
    sited_search.cpp
    verification.cpp
)
target_link_libraries(topple_building PUBLIC topple::building_model PRIVATE topple::framing topple::masonry)
