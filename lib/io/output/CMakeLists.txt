target_sources(lyndon_io PRIVATE
  decimal.cpp
  descriptor.cpp
  names.cpp
  output.cpp
  sink.cpp)
