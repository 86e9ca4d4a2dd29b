# `make portable`: one folder with statically linked tools, their manual, the licences of what is
# linked in, and the means to link them again.
set(name lyndon-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(folder ${PROJECT_BINARY_DIR}/portable/${name})
list(TRANSFORM LYNDON_TOOL_NAMES APPEND _static OUTPUT_VARIABLE tools)
install(TARGETS ${tools} RUNTIME COMPONENT portable EXCLUDE_FROM_ALL)
lyndon_compilers_file(libz.a zlib)
lyndon_compilers_file(libc.a glibc)

# The LGPL of glibc asks that a user can link the tools with another glibc.
set(relink DESTINATION relink COMPONENT portable EXCLUDE_FROM_ALL)
install(PROGRAMS tools/packaging/relink.sh ${relink})
install(FILES ${LYNDON_ARCHIVES} ${zlib} $<TARGET_OBJECTS:lyndon_deflate_zlib> ${relink})
install(TARGETS lyndon_run_processor lyndon_tools lyndon_io lyndon_archive ARCHIVE ${relink})
foreach(tool IN LISTS LYNDON_TOOL_NAMES)
  install(FILES $<TARGET_OBJECTS:${tool}_objects> DESTINATION relink/${tool} COMPONENT portable EXCLUDE_FROM_ALL)
endforeach()

add_custom_target(lyndon_portable
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${folder}
  COMMAND ${CMAKE_COMMAND} -E env --unset=DESTDIR
    ${CMAKE_COMMAND} --install . --prefix ${folder} --component portable --strip > portable.log
  COMMAND ${CMAKE_COMMAND} -E env --unset=DESTDIR
    ${CMAKE_COMMAND} --install . --prefix ${folder} --component manual >> portable.log
  COMMAND ${licences} ${folder}/licences ${included} ${zlib} ${glibc}
  COMMAND tar --create --gzip --owner=0 --group=0 --sort=name --file ${name}.tar.gz -C portable ${name}
  COMMAND ${CMAKE_COMMAND} -E echo ${PROJECT_BINARY_DIR}/${name}.tar.gz
  DEPENDS ${tools}
  VERBATIM)
