topple_add_library(formats
    files.cpp
    generation/analysis_table.cpp
    generation/entity_library_file.cpp
    generation/generated_files.cpp
    generation/hyper_model_file.cpp
    generation/parameter_file.cpp
    generation/play_record.cpp
    generation/tables_file.cpp
    image_completeness.cpp
    json_file.cpp
    level/level_folder.cpp
    level/level_reader.cpp
    level/level_repair.cpp
    level/level_writer.cpp
    opening.cpp
    photo_file.cpp
    project/project.cpp
    project/project_reader.cpp
    project/project_writer.cpp
    rule_section.cpp
    rule_set_file.cpp
    solution_file.cpp
    text_decoding.cpp
    xml/xml_file.cpp
)
target_link_libraries(topple_formats PUBLIC topple::wording Qt6::Gui pugixml::pugixml)

file(GLOB data CONFIGURE_DEPENDS
     ${PROJECT_SOURCE_DIR}/resources/rules/*.xml ${PROJECT_SOURCE_DIR}/resources/learnt/*)
qt_add_resources(topple_formats data PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${data})
