# Sets up the Highway SIMD library for the target lyndon_base, and so for all targets that link it.

# Only Highway's headers are used; simd.hpp says why.
find_path(LYNDON_HIGHWAY_INCLUDE hwy/highway.h REQUIRED)
target_include_directories(lyndon_base SYSTEM INTERFACE ${LYNDON_HIGHWAY_INCLUDE})
# Highway's assertions would need libhwy.so.
target_compile_definitions(lyndon_base INTERFACE HWY_IS_DEBUG_BUILD=0)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # Disables the instruction sets that LYNDON_DISPATCH (simd.hpp) never picks. Highway gives each
  # set one bit, and the bits below HWY_AVX3 are the newer kinds of AVX-512.
  set(disabled "HWY_SSSE3|(HWY_AVX3-1)")
  if(LYNDON_SANITIZE AND NOT LYNDON_FUZZ)
    # Each instruction set takes long to compile with a sanitizer. So SSE4 is left out, since it
    # runs the same source as AVX2, and AVX-512 is kept only if this machine can run it.
    file(STRINGS /proc/cpuinfo has_avx512 REGEX avx512bw LIMIT_COUNT 1)
    string(APPEND disabled "|HWY_SSE4")
    if(NOT has_avx512)
      string(APPEND disabled "|HWY_AVX3")
    endif()
  endif()
  target_compile_definitions(lyndon_base INTERFACE "HWY_DISABLED_TARGETS=(${disabled})")
else()
  # The kernels need the number of lanes at compile time. With the scalable instruction sets ruled
  # out, Highway takes the best NEON that the compiler's flags allow, whatever name the installed
  # version of Highway gives that NEON.
  target_compile_definitions(lyndon_base INTERFACE HWY_COMPILE_ONLY_STATIC
    "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
endif()

# Adds files of vector code to a target. In each, <hwy/foreach_target.h> includes the file named by
# HWY_TARGET_INCLUDE again for every instruction set. A unity build joins the files as NAME.cpp.
function(lyndon_vector_sources target name)
  list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE sources)
  if(CMAKE_UNITY_BUILD)
    list(JOIN sources "\"\n#include \"" paths)
    set(sources ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    file(CONFIGURE OUTPUT ${sources} CONTENT "#include \"${paths}\"\n")
  endif()
  target_sources(${target} PRIVATE ${sources})
  foreach(source IN LISTS sources)
    set_source_files_properties(${source} PROPERTIES COMPILE_DEFINITIONS HWY_TARGET_INCLUDE="${source}")
  endforeach()
endfunction()
