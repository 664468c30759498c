topple_add_library(project_formats
    build_element.cpp
    opening.cpp
    project.cpp
    project_reader.cpp
    project_writer.cpp
)
target_link_libraries(topple_project_formats PUBLIC topple::game_formats topple::picture_formats topple::wording)
