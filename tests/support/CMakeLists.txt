topple_add_library(test_support
    camera.cpp
    cli_driver.cpp
    context_menus.cpp
    corpus.cpp
    doodles.cpp
    editor_driver.cpp
    game_loader.cpp
    hand.cpp
    levels.cpp
    marks.cpp
    picture_styles.cpp
    scratch.cpp
    series.cpp
    structures.cpp
    world_sheet.cpp
)
target_link_libraries(topple_test_support PUBLIC topple::editor Qt6::Test)
