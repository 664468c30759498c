topple_add_library(editing
    arranging.cpp
    dropping.cpp
    loads.cpp
    mending.cpp
    problems.cpp
    snapping.cpp
    underpinning.cpp
)
target_link_libraries(topple_editing PUBLIC topple::blocks topple::survey)
