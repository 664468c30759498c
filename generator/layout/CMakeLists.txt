topple_add_library(layout
    anchoring.cpp
    build_plan.cpp
    built_structure.cpp
    dragging.cpp
    ink_groups.cpp
    land_building.cpp
    landscape.cpp
    moving.cpp
    neighbours.cpp
    ownership.cpp
    sheet_building.cpp
    sheet_reading.cpp
    structure_building.cpp
    structure_editing.cpp
    structure_ink.cpp
)
target_link_libraries(topple_layout PUBLIC topple::building PRIVATE topple::terrain)
