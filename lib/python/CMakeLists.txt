# The package as it is imported, in python/ of the build folder. setup.py makes a wheel of it.
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_path(LYNDON_PYBIND11_INCLUDE pybind11/pybind11.h REQUIRED)

# It holds its own copy of the library, and shows no symbol that a liblyndon.so could replace.
Python3_add_library(lyndon_native MODULE WITH_SOABI native/module.cpp)
target_include_directories(lyndon_native SYSTEM PRIVATE ${LYNDON_PYBIND11_INCLUDE})
target_link_libraries(lyndon_native PRIVATE lyndon_objects)
target_link_options(lyndon_native PRIVATE
  LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/native/exports.map)
if(NOT LYNDON_SANITIZE)
  # The C++ runtime of a cluster is often older than the compiler's. Its unused parts are
  # dropped, since one of them would ask for a newer C library.
  target_link_options(lyndon_native PRIVATE -static-libstdc++ LINKER:--gc-sections)
endif()
set(package ${PROJECT_BINARY_DIR}/python/lyndon)
set_target_properties(lyndon_native PROPERTIES OUTPUT_NAME _native
  LIBRARY_OUTPUT_DIRECTORY ${package})

file(GLOB sources CONFIGURE_DEPENDS lyndon/*.py lyndon/*.pyi lyndon/py.typed)
foreach(source ${sources})
  cmake_path(GET source FILENAME name)
  configure_file(${source} ${package}/${name} COPYONLY)
endforeach()
