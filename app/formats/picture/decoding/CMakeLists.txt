topple_add_library(picture_decoding
    decoder_messages.cpp
    exif_orientation.cpp
    image_completeness.cpp
    image_finishing.cpp
    picture_kind.cpp
    raster_decoder.cpp
    tiff_tags.cpp
)
target_link_libraries(topple_picture_decoding PUBLIC topple::io Qt6::Gui)
