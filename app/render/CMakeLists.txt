topple_add_library(render
    classifier_picture.cpp
    creature_art.cpp
    damage_art.cpp
    film_camera.cpp
    level_picture.cpp
    material_art.cpp
    object_art.cpp
    play_art.cpp
    plot.cpp
    scenery_art.cpp
    silhouette.cpp
)
target_link_libraries(topple_render PUBLIC topple::physics Qt6::Gui PRIVATE Qt6::Svg)
