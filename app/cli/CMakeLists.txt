add_executable(topple-cli
    arguments.cpp
    build_command.cpp
    check_command.cpp
    command.cpp
    convert_command.cpp
    furnish_command.cpp
    furnishing_options.cpp
    main.cpp
    render_command.cpp
    replay_command.cpp
    solve_command.cpp
    trace_command.cpp
)
target_link_libraries(topple-cli PRIVATE topple::formats topple::render CLI11::CLI11)
topple_batch_by_folder(topple-cli)
set_source_files_properties(arguments.cpp PROPERTIES UNITY_GROUP cli11)
