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

# Sets `result` to the path of a library that comes with the compiler.
function(lyndon_compilers_file name result)
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${name}
    OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
  set(${result} ${path} PARENT_SCOPE)
endfunction()

# The packages carry the notices of the code that is compiled into them. `included` has one file of
# each such library, from which licences.sh finds the notice.
lyndon_compilers_file(libstdc++.a included)
list(APPEND included ${LYNDON_HIGHWAY_INCLUDE}/hwy/highway.h)
set(licences ${PROJECT_SOURCE_DIR}/tools/packaging/licences.sh)
if(LYNDON_PYTHON_MODULE)
  add_custom_target(lyndon_wheel_licences COMMAND ${licences} licences/wheel ${included}
    ${LYNDON_PYBIND11_INCLUDE}/pybind11/pybind11.h VERBATIM)
endif()

if(NOT LYNDON_TOOLS)
  return()
endif()

file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
foreach(tool IN LISTS LYNDON_TOOL_NAMES)
  set_target_properties(${tool} PROPERTIES INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
  install(TARGETS ${tool})
endforeach()

# The rest goes into the portable archive too.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME manual)
foreach(tool IN LISTS LYNDON_TOOL_NAMES)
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

# Installs a file or folder as documentation, at the path that it has in the source. For Markdown it
# does the same with the target of each relative [link](target), so that the links work unchanged.
function(lyndon_install_with_links first)
  set(waiting ${first})
  set(seen)
  while(waiting)
    list(POP_FRONT waiting path)
    set(source ${PROJECT_SOURCE_DIR}/${path})
    # A broken link does not stop a build: tests/package/test_install.py reports it.
    if(path IN_LIST seen OR path MATCHES "^\\.\\.?(/|$)" OR NOT EXISTS ${source})
      continue()
    endif()
    list(APPEND seen ${path})
    if(IS_DIRECTORY ${source})
      file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${source}/*)
      list(APPEND waiting ${files})
      continue()
    endif()
    cmake_path(GET path PARENT_PATH folder)
    install(FILES ${source} DESTINATION ${CMAKE_INSTALL_DOCDIR}/${folder})
    if(path MATCHES "\\.md$")
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
      file(READ ${source} text)
      # A lone bracket would stop CMake from splitting the list of matches.
      string(REPLACE "](" "<link>" text "${text}")
      string(REGEX MATCHALL "<link>[^]#) \n[]+" links "${text}")
      list(TRANSFORM links REPLACE "<link>" "")
      list(FILTER links EXCLUDE REGEX "^(/|[a-z]+:)")
      foreach(link IN LISTS links)
        cmake_path(APPEND folder ${link} OUTPUT_VARIABLE target)
        cmake_path(NORMAL_PATH target)
        list(APPEND waiting ${target})
      endforeach()
    endif()
  endwhile()
endfunction()
lyndon_install_with_links(README.md)
unset(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME)
list(APPEND included ${LYNDON_ARCHIVES})
include(tools/packaging/portable.cmake)

if(PROJECT_IS_TOP_LEVEL)
  add_custom_target(lyndon_deb_licences COMMAND ${licences} licences/deb ${included} VERBATIM)
  set(CPACK_INSTALLED_DIRECTORIES ${PROJECT_BINARY_DIR}/licences/deb /usr/${CMAKE_INSTALL_DOCDIR}/licences)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The lyndon maintainers")
  set(CPACK_PACKAGE_DESCRIPTION "Unix filters for text, FASTA and FASTQ, and their library.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  include(CPack)
endif()
