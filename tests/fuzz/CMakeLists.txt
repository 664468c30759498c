topple_add_library(fuzzed_readers readers.cpp)
target_link_libraries(topple_fuzzed_readers PUBLIC topple::generation_formats topple::serving topple::svg_packing)

# It is compiled in every build, so that it is linted, and linked only where there is a libFuzzer.
add_library(topple_fuzz_main OBJECT main.cpp)
target_link_libraries(topple_fuzz_main PUBLIC topple::fuzzed_readers)

if(TOPPLE_FUZZ)
    foreach(library IN ITEMS io game_formats picture_decoding svg_packing picture_formats
                             project_formats generation_formats agent_session agent_wire serving
                             procedural)
        target_compile_options(topple_${library} PRIVATE -fsanitize=fuzzer-no-link)
    endforeach()
    add_executable(topple-fuzz $<TARGET_OBJECTS:topple_fuzz_main>)
    target_link_libraries(topple-fuzz PRIVATE topple::fuzzed_readers)
    add_dependencies(topple-fuzz topple-decode)
    target_link_options(topple-fuzz PRIVATE -fsanitize=fuzzer)
endif()
