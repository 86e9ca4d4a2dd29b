# What `make install` and `make package` deliver. Every path in it is relative to the prefix.
include(CMakePackageConfigHelpers)

install(TARGETS lyndon EXPORT lyndon)
install(DIRECTORY lib/include/lyndon TYPE INCLUDE)
install(EXPORT lyndon NAMESPACE lyndon:: FILE lyndon-config.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/lyndon)
write_basic_package_version_file(lyndon-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/lyndon-config-version.cmake
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/lyndon)
file(RELATIVE_PATH LYNDON_LIB_TO_INCLUDE ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(tools/packaging/lyndon.pc.in lyndon.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/lyndon.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(NOT LYNDON_TOOLS)
  return()
endif()

file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
foreach(tool lyndon-array lyndon-factor lyndon-runs lyndon-bwt lyndon-verify)
  set_target_properties(${tool} PROPERTIES INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
  install(TARGETS ${tool})
  install(FILES tools/packaging/completion.bash RENAME ${tool}
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endforeach()
# Debian's zsh looks in the first under /usr/local and in the second under /usr.
foreach(folder site-functions vendor-completions)
  install(FILES tools/packaging/completion.zsh RENAME _lyndon
    DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/${folder})
endforeach()
foreach(section 1 3 5 7)
  file(GLOB pages CONFIGURE_DEPENDS man/*.${section})
  install(FILES ${pages} DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section})
endforeach()
install(DIRECTORY man/examples TYPE DOC)
install(FILES README.md TYPE DOC)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The lyndon maintainers")
  set(CPACK_PACKAGE_DESCRIPTION "Five Unix filters for text, FASTA and FASTQ, and their library.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  include(CPack)
endif()
