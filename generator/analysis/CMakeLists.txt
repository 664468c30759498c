topple_add_library(analysis
    challenge.cpp
    expressivity.cpp
    first_shots.cpp
    level_analysis.cpp
    plays.cpp
    similar_agents.cpp
)
target_link_libraries(topple_analysis PUBLIC topple::agents)
