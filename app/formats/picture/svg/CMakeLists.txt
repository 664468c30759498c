topple_add_library(svg_packing
    css_functions.cpp
    linked_files.cpp
    style_packer.cpp
    svg_attributes.cpp
    svg_packer.cpp
    svg_rewriter.cpp
    svg_text.cpp
)
target_link_libraries(topple_svg_packing PUBLIC topple::picture_decoding PRIVATE ZLIB::ZLIB)
