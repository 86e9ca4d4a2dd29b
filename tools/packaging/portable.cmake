# `make portable`: one folder with statically linked tools, their manual, and the licences of what is
# linked in.
set(name lyndon-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(folder ${PROJECT_BINARY_DIR}/portable/${name})
list(TRANSFORM LYNDON_TOOL_NAMES APPEND _static OUTPUT_VARIABLE tools)
install(TARGETS ${tools} RUNTIME COMPONENT portable EXCLUDE_FROM_ALL)

# One file from each package that is linked in.
set(linked ${LYNDON_HIGHWAY_INCLUDE}/hwy/highway.h ${LYNDON_ARCHIVE_boost_program_options}
  ${LYNDON_ARCHIVE_bz2} ${LYNDON_ARCHIVE_lzma} ${LYNDON_ARCHIVE_zstd})
foreach(library libz.a libc.a libstdc++.a)
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${library}
    OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
  list(APPEND linked ${path})
endforeach()

add_custom_target(lyndon_portable
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${folder}
  COMMAND ${CMAKE_COMMAND} -E env --unset=DESTDIR
    ${CMAKE_COMMAND} --install . --prefix ${folder} --component portable --strip > portable.log
  COMMAND ${CMAKE_COMMAND} -E env --unset=DESTDIR
    ${CMAKE_COMMAND} --install . --prefix ${folder} --component manual >> portable.log
  COMMAND ${PROJECT_SOURCE_DIR}/tools/packaging/licences.sh ${folder}/licences ${linked}
  COMMAND tar --create --gzip --owner=0 --group=0 --sort=name --file ${name}.tar.gz -C portable ${name}
  COMMAND ${CMAKE_COMMAND} -E echo ${PROJECT_BINARY_DIR}/${name}.tar.gz
  DEPENDS ${tools}
  VERBATIM)
