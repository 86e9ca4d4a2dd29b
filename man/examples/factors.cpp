// Prints the Lyndon factors of its argument, through the C++ interface.
#include <iostream>
#include <lyndon/lyndon.hpp>

int main(int argc, char** argv) {
  const std::string_view text = argc > 1 ? argv[1] : "";
  lyndon::factorize(text, [&](lyndon::Interval factor) {
    std::cout << text.substr(factor.start, factor.size()) << '\n';
  });
}
