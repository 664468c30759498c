topple_add_library(generation_formats
    analysis_table.cpp
    dimacs_file.cpp
    entity_library_file.cpp
    generated_files.cpp
    hyper_model_file.cpp
    parameter_file.cpp
    play_record.cpp
    solution_report.cpp
    tables_file.cpp
)
target_link_libraries(topple_generation_formats PUBLIC topple::project_formats)

file(GLOB learnt CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/learnt/*.*)
qt_add_resources(topple_generation_formats learnt PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${learnt})
