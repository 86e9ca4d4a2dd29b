target_sources(lyndon_io PRIVATE
  decimal.cpp
  output.cpp
  sink.cpp)
