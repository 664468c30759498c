# Neither of these two knows of the other, or of sockets.
add_subdirectory(session)
add_subdirectory(wire)

topple_add_library(serving
    agent_server.cpp
    connection.cpp
    departure.cpp
    responder.cpp
)
target_link_libraries(topple_serving PUBLIC topple::agent_session topple::agent_wire Qt6::Network)
