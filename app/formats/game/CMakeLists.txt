topple_add_library(game_formats
    drop_grid.cpp
    drop_program.cpp
    groups_element.cpp
    level_folder.cpp
    level_reader.cpp
    level_repair.cpp
    level_writer.cpp
    pack_folder.cpp
    rule_correction.cpp
    rule_draft.cpp
    rule_lists.cpp
    rule_outline.cpp
    rule_section.cpp
    rule_set_file.cpp
    rule_suggestion.cpp
    solution_file.cpp
    states_file.cpp
    structure_file.cpp
)
target_link_libraries(topple_game_formats PUBLIC topple::io topple::level_wording)

file(GLOB_RECURSE rules CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/rules/*.*)
qt_add_resources(topple_game_formats rules PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${rules})
