topple_add_library(editing
    arranging.cpp
    dropping.cpp
    grouping.cpp
    loads.cpp
    mending.cpp
    placing.cpp
    problems.cpp
    slingshot_footing.cpp
    snapping.cpp
    underpinning.cpp
)
target_link_libraries(topple_editing PUBLIC topple::blocks topple::survey)
