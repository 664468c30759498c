topple_add_library(furnishing
    adjustment.cpp
    birds.cpp
    furnish.cpp
    materials.cpp
    ornaments.cpp
    palette.cpp
    playtest.cpp
    remedies.cpp
    seats.cpp
    spot_ranking.cpp
    stamps.cpp
    targets.cpp
    weak_points.cpp
)
target_link_libraries(topple_furnishing PUBLIC topple::analysis topple::editing topple::sketch)
