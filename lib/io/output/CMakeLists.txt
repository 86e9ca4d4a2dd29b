target_sources(lyndon_io PRIVATE
  attributes.cpp
  decimal.cpp
  descriptor.cpp
  destination.cpp
  names.cpp
  output.cpp
  replacement.cpp
  sink.cpp
  temporary.cpp)
