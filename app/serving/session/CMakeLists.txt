topple_add_library(agent_session
    agent_session.cpp
    config_file.cpp
    figure.cpp
    ground_truth.cpp
    schedule.cpp
    screen.cpp
    screenshot.cpp
    stage.cpp
)
target_link_libraries(topple_agent_session PUBLIC topple::io topple::render topple::wording)
