add_subdirectory(decoding)
add_subdirectory(svg)
add_subdirectory(decoder)

topple_add_library(picture_formats
    copied_picture.cpp
    decoder_process.cpp
    photo_file.cpp
    photo_image.cpp
    picture_file.cpp
    picture_wording.cpp
    png_file.cpp
)
target_link_libraries(topple_picture_formats PUBLIC topple::picture_decoding topple::sketch)

file(RELATIVE_PATH decoder_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/topple)
target_compile_definitions(topple_picture_formats PRIVATE TOPPLE_DECODER_FOLDER="${decoder_folder}")
