topple_add_library(agents
    agent.cpp
    aiming.cpp
    competition.cpp
    heuristic_agents.cpp
    hyper/hyper_agent.cpp
    hyper/hyper_model.cpp
    hyper/regression.cpp
    naive_agent.cpp
    pig_values.cpp
    rating.cpp
    robustness.cpp
    shot_predictor.cpp
    shot_search.cpp
    solver.cpp
    solver_agent.cpp
)
target_link_libraries(topple_agents PUBLIC topple::survey PRIVATE OpenCV::ml OpenCV::core)
