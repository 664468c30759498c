topple_add_library(test_support
    camera.cpp
    corpus.cpp
    hand.cpp
    picture_styles.cpp
    structures.cpp
)
target_link_libraries(topple_test_support PUBLIC topple::formats Qt6::Test)
