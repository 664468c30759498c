# Links OpenCV, Clp and LAPACK from their archives. Topple uses little of them, and loading them
# whole takes a tenth of the time in which a sketch is built. Without the archives nothing changes.
function(topple_link_numerics_statically)
    foreach(name IN ITEMS opencv_core opencv_imgproc opencv_ml Clp CoinUtils lapack blas)
        find_library(${name}_ARCHIVE lib${name}.a)
        if(NOT ${name}_ARCHIVE)
            message(STATUS "There is no lib${name}.a, so the numerical libraries stay shared.")
            return()
        endif()
    endforeach()
    find_library(Fortran_RUNTIME NAMES gfortran libgfortran.so.5 REQUIRED)

    # An archive does not record what it needs.
    set(algebra ${lapack_ARCHIVE} ${blas_ARCHIVE} ${Fortran_RUNTIME})
    foreach(module IN ITEMS core imgproc ml)
        set_target_properties(OpenCV::${module} PROPERTIES IMPORTED_LOCATION ${opencv_${module}_ARCHIVE})
    endforeach()
    target_link_libraries(OpenCV::core INTERFACE ${algebra} TBB::tbb z OpenGL GLX ${CMAKE_DL_LIBS})
    target_link_options(OpenCV::core INTERFACE LINKER:--gc-sections)
    target_link_libraries(OpenCV::imgproc INTERFACE OpenCV::core)
    target_link_libraries(OpenCV::ml INTERFACE OpenCV::core)
    set_property(TARGET PkgConfig::Clp PROPERTY INTERFACE_LINK_LIBRARIES
                 ${Clp_ARCHIVE} ${CoinUtils_ARCHIVE} ${algebra} bz2 z)

    # The programs now hold their code, so their notices go with them.
    include(GNUInstallDirs)
    foreach(package IN ITEMS libopencv-core-dev coinor-libclp-dev coinor-libcoinutils-dev liblapack-dev)
        file(REAL_PATH /usr/share/doc/${package}/copyright notice)
        install(FILES ${notice} DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/topple
                RENAME copyright.${package} OPTIONAL)
    endforeach()
endfunction()
