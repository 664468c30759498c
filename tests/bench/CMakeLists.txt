add_executable(topple-bench
    corpus_bench.cpp
    main.cpp
    reading_bench.cpp
    report.cpp
    robustness_bench.cpp
    scaling_bench.cpp
    stability_bench.cpp
)
target_link_libraries(topple-bench PRIVATE topple::test_support TBB::tbb)
target_compile_definitions(topple-bench PRIVATE TOPPLE_CLI="$<TARGET_FILE:topple-cli>")
add_dependencies(topple-bench topple-cli)
