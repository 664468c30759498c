topple_add_library(blocks
    block_kit.cpp
    composites.cpp
    prop_stacks.cpp
    stack_table.cpp
    wedges.cpp
)
target_link_libraries(topple_blocks PUBLIC topple::common)
