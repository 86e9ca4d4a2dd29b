target_sources(lyndon_io PRIVATE
  attributes.cpp
  decimal.cpp
  descriptor.cpp
  names.cpp
  output.cpp
  sink.cpp
  temporary.cpp)
