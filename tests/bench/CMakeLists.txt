add_executable(topple-bench
    adaptation_bench.cpp
    agents_bench.cpp
    corpus_bench.cpp
    deception_bench.cpp
    doodles_bench.cpp
    editor_bench.cpp
    generation_bench.cpp
    held_out_game.cpp
    ink_resemblance.cpp
    limits_bench.cpp
    line_drawing.cpp
    main.cpp
    measured_run.cpp
    pack_bench.cpp
    pictures_bench.cpp
    reading_bench.cpp
    records_bench.cpp
    reliability_bench.cpp
    report.cpp
    robustness_bench.cpp
    scaling_bench.cpp
    solver_bench.cpp
    stability_bench.cpp
    world_bench.cpp
)
target_link_libraries(topple-bench PRIVATE topple::test_support TBB::tbb OpenCV::imgproc OpenCV::core)
add_dependencies(topple-bench topple-cli)
