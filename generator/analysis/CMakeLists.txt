topple_add_library(analysis
    expressivity.cpp
    first_shots.cpp
    level_analysis.cpp
    similar_agents.cpp
)
target_link_libraries(topple_analysis PUBLIC topple::agents)
