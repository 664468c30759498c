find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_AUTOMOC ON)
add_compile_definitions(QT_NO_KEYWORDS TOPPLE_CLI="$<TARGET_FILE:topple-cli>"
                        TOPPLE_SOURCE="${PROJECT_SOURCE_DIR}"
                        TOPPLE_LUPDATE="$<TARGET_FILE:Qt6::lupdate>"
                        TOPPLE_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")

if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    # Its QTRY_ macros narrow a duration.
    add_compile_options(-Wno-conversion)
endif()

add_subdirectory(support)
add_subdirectory(bench)
add_subdirectory(fuzz)

file(GLOB_RECURSE suites CONFIGURE_DEPENDS *_test.cpp)
add_executable(topple-tests main.cpp thread_sanitizer.cpp ${suites})
target_link_libraries(topple-tests PRIVATE topple::test_support topple::fuzzed_readers topple::terrain
                                           Qt6::Network Qt6::Svg OpenCV::imgproc OpenCV::core ZLIB::ZLIB)
topple_batch_by_folder(topple-tests)
add_dependencies(topple-tests topple-cli topple-bench)
if(CMAKE_CXX_FLAGS_DEBUG MATCHES "TOPPLE_THREAD_SANITIZER")
    target_sources(topple-cli PRIVATE thread_sanitizer.cpp)
    target_link_libraries(topple-cli PRIVATE OpenCV::core)
endif()

foreach(file IN LISTS suites)
    get_filename_component(suite ${file} NAME_WE)
    string(REGEX REPLACE "_test$" "" suite ${suite})
    add_test(NAME ${suite} COMMAND topple-tests ${suite})
    set_tests_properties(${suite} PROPERTIES TIMEOUT 900)
endforeach()
