topple_add_library(physics
    play/arena.cpp
    play/ballistics.cpp
    play/game.cpp
    play/motion.cpp
    play/rest_check.cpp
    play/simulation.cpp
    play/turn.cpp
    statics/contacts.cpp
    statics/equilibrium.cpp
    statics/linear_program.cpp
    statics/qualitative_stability.cpp
    statics/support_graph.cpp
    world/body.cpp
    world/level.cpp
    world/shape.cpp
)
target_link_libraries(topple_physics PRIVATE box2d::box2d PkgConfig::Clp)
