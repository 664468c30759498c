# What is installed beside the two programs, and the Debian package.
install(TARGETS topple topple-cli)
install(TARGETS topple-decode DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/topple)
install(FILES desktop/app.topple.Topple.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES desktop/app.topple.Topple.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES desktop/topple-mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages
        RENAME app.topple.Topple.xml)
install(FILES icons/topple.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps
        RENAME app.topple.Topple.svg)
install(FILES desktop/topple.1 desktop/topple-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
# The programs carry their own copies. These are for users to read and start from.
install(DIRECTORY examples rules samples DESTINATION ${CMAKE_INSTALL_DATADIR}/topple)

set(manual ${CMAKE_INSTALL_DATADIR}/doc/topple)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${manual})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${manual} RENAME copyright)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${manual} PATTERN *.sh EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME topple)
set(CPACK_PACKAGE_CONTACT "The Topple project")
set(CPACK_PACKAGE_DESCRIPTION "Sketch a structure, and it becomes blocks that stand. Edit, play,
solve, generate and rate levels, in an editor or from scripts.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins and fonts are loaded at run time, so the scan of the libraries does not find them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-image-formats-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, qt6-wayland")
include(CPack)
