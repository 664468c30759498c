topple_add_library(document
    background_task.cpp
    builder.cpp
    checker.cpp
    document.cpp
    edit_command.cpp
    exporter.cpp
    furnisher.cpp
    live_simulation.cpp
    play_session.cpp
    project_file.cpp
    prover.cpp
    rater.cpp
    recovery.cpp
)
target_link_libraries(topple_document PUBLIC topple::formats)
