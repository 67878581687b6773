# What `cmake --install` puts in place, and the Debian package made of it.

install(TARGETS wilco wilco-cli)
install(FILES wilco.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES org.wilco.Wilco.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ../resources/icons/wilco.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES wilco-cli.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME wilco-cli)
install(DIRECTORY ../resources/dictionaries ../resources/exercises DESTINATION ${CMAKE_INSTALL_DATADIR}/wilco)
install(FILES ../README.md copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/wilco)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/wilco)
install(FILES wilco.service DESTINATION lib/systemd/user)

# The page for wilco-cli is written from its own table of options, so that it cannot fall behind.
add_custom_command(OUTPUT wilco.1.gz wilco-cli.1.gz
    COMMAND wilco-cli manual > wilco-cli.1
    COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/wilco.1 wilco.1
    COMMAND gzip -9nf wilco.1 wilco-cli.1
    DEPENDS wilco-cli ${CMAKE_CURRENT_SOURCE_DIR}/wilco.1)
add_custom_target(man-pages ALL DEPENDS wilco.1.gz wilco-cli.1.gz)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/wilco.1.gz ${CMAKE_CURRENT_BINARY_DIR}/wilco-cli.1.gz
    DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

add_custom_command(OUTPUT mil47001.lua COMMAND wilco-cli dissector -o mil47001.lua DEPENDS wilco-cli)
add_custom_target(wireshark-dissector ALL DEPENDS mil47001.lua)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/mil47001.lua DESTINATION ${CMAKE_INSTALL_DATADIR}/wilco)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME wilco)
set(CPACK_PACKAGE_CONTACT "The Wilco maintainers <maintainers@wilco.invalid>")
set(CPACK_PACKAGE_DESCRIPTION "Wilco composes VMF messages and tracks their acknowledgments, sends and views
faxes and memos, and shows the links. It has an offline map, a bridge to TAK,
exercises and a conformance test bench. It implements MIL-STD-2045-47001,
MIL-STD-188-161D, MIL-STD-188-174 and RFC 841, in a window and on the command line.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION comm)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so is invisible to dpkg-shlibdeps: Qt's plugins, the font of text pages, and the
# fonts and character maps that a PDF file may leave out.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-image-formats-plugins, fonts-dejavu-core, \
fonts-urw-base35, fonts-wqy-microhei, poppler-data")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland, bash-completion, pipewire-bin | pulseaudio-utils | alsa-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "wireshark | tshark")
include(CPack)
