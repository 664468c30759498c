topple_add_library(agent_wire
    reply.cpp
    request.cpp
)
target_link_libraries(topple_agent_wire PUBLIC Qt6::Gui)
