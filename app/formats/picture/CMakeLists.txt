topple_add_library(picture_formats
    image_completeness.cpp
    photo_file.cpp
    png_file.cpp
)
target_link_libraries(topple_picture_formats PUBLIC topple::io topple::sketch Qt6::Gui)
