# A program of its own: the others then start without these libraries, and outlive their crashes.
add_executable(topple-decode
    heif_decoder.cpp
    main.cpp
    pdf_decoder.cpp
    process_limits.cpp
    svg_decoder.cpp
    svg_renderer.cpp
)
target_link_libraries(topple-decode PRIVATE topple::svg_packing PkgConfig::Rsvg PkgConfig::Heif
                                            Qt6::Pdf)
topple_add_layer(topple-decode)
topple_batch_by_folder(topple-decode)
