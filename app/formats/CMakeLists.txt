# The first two need neither Qt Gui nor the generator.
add_subdirectory(io)
add_subdirectory(game)
add_subdirectory(picture)
add_subdirectory(project)
add_subdirectory(generation)
