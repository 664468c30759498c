topple_add_library(level_wording
    level_wording.cpp
    plain_names.cpp
)
target_link_libraries(topple_level_wording PUBLIC topple::physics Qt6::Core)
