topple_add_library(common
    parallel.cpp
    random.cpp
    thread_limit.cpp
)
target_link_libraries(topple_common PUBLIC topple::physics PRIVATE TBB::tbb)
