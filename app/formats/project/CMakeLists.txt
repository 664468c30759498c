topple_add_library(project_formats
    build_element.cpp
    opening.cpp
    pack.cpp
    pack_export.cpp
    pack_reader.cpp
    pack_text.cpp
    pack_writer.cpp
    picture_element.cpp
    project.cpp
    project_reader.cpp
    project_sheet.cpp
    project_writer.cpp
    sheet_values.cpp
    sketch_element.cpp
)
target_link_libraries(topple_project_formats PUBLIC topple::game_formats topple::picture_formats topple::wording)
