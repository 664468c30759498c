topple_add_library(terrain
    bare_area.cpp
    columns.cpp
    confines.cpp
    platforms.cpp
    smoothing.cpp
    terraces.cpp
)
target_link_libraries(topple_terrain PUBLIC topple::physics topple::common)
