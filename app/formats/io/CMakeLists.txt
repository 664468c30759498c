topple_add_library(io
    files.cpp
    json_file.cpp
    text_decoding.cpp
    xml_file.cpp
)
target_link_libraries(topple_io PUBLIC Qt6::Core pugixml::pugixml)
