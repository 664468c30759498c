topple_add_library(editor
    common/advanced_section.cpp
    common/art_icons.cpp
    common/cached_layer.cpp
    common/canvas.cpp
    common/canvas_colours.cpp
    common/clipboard.cpp
    common/controls.cpp
    common/dialogs.cpp
    common/icons.cpp
    common/selecting.cpp
    generating/analysis_model.cpp
    generating/analysis_window.cpp
    generating/gallery_window.cpp
    generating/method_form.cpp
    generating/request_panel.cpp
    generating/tables_dialog.cpp
    level/arrange_actions.cpp
    level/level_menu.cpp
    level/level_pane.cpp
    level/level_view.cpp
    level/palette_bar.cpp
    level/simulation_bar.cpp
    level/sprite_painter.cpp
    level/tools/brush_tool.cpp
    level/tools/camera_tool.cpp
    level/tools/handles.cpp
    level/tools/level_tool.cpp
    level/tools/library_tool.cpp
    level/tools/object_select_tool.cpp
    level/tools/place_tool.cpp
    level/tools/poke_tool.cpp
    panels/birds_panel.cpp
    panels/build_settings_form.cpp
    panels/candidate_strip.cpp
    panels/difficulty_form.cpp
    panels/first_shot_chart.cpp
    panels/furnishing_panel.cpp
    panels/inspector.cpp
    panels/level_settings_form.cpp
    panels/library_list.cpp
    panels/library_panel.cpp
    panels/problems_panel.cpp
    panels/selection_form.cpp
    panels/solution_form.cpp
    play/effects.cpp
    play/game_painter.cpp
    play/play_camera.cpp
    play/play_pane.cpp
    play/play_view.cpp
    sketch/crop_dialog.cpp
    sketch/drawing_painter.cpp
    sketch/frame_editor.cpp
    sketch/guess_menu.cpp
    sketch/overlay_painter.cpp
    sketch/part_painter.cpp
    sketch/picked_guess.cpp
    sketch/sketch_pane.cpp
    sketch/sketch_view.cpp
    sketch/tools/correct_tool.cpp
    sketch/tools/eraser_tool.cpp
    sketch/tools/pen_tool.cpp
    sketch/tools/polygon_tool.cpp
    sketch/tools/rectangle_tool.cpp
    sketch/tools/sketch_tool.cpp
    sketch/tools/stamp_tool.cpp
    sketch/tools/stroke_select_tool.cpp
    sketch/tools/text_tool.cpp
    sketch/welcome.cpp
    window/docks.cpp
    window/edit_actions.cpp
    window/export_actions.cpp
    window/file_actions.cpp
    window/help.cpp
    window/main_window.cpp
    window/menus.cpp
    window/modes.cpp
    window/page_chooser.cpp
    window/preferences.cpp
    window/side_windows.cpp
    window/status_bar.cpp
)
target_sources(topple_editor PRIVATE common/pane.h common/tool.h)
target_link_libraries(topple_editor PUBLIC topple::document topple::render Qt6::Widgets PRIVATE Qt6::Svg)

file(GLOB pictures CONFIGURE_DEPENDS
     ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/resources/samples/*.svg)
qt_add_resources(topple_editor pictures PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${pictures})

add_executable(topple main.cpp)
target_link_libraries(topple PRIVATE topple::editor)
