add_executable(topple-cli
    arguments.cpp
    build_command.cpp
    check_command.cpp
    command.cpp
    convert_command.cpp
    main.cpp
    render_command.cpp
    trace_command.cpp
)
target_link_libraries(topple-cli PRIVATE topple::formats topple::render CLI11::CLI11)
