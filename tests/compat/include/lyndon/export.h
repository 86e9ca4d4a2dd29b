/* Marks what liblyndon.so exports. Everything else in the library is hidden. */
#ifndef LYNDON_EXPORT_H
#define LYNDON_EXPORT_H

#define LYNDON_API __attribute__((visibility("default")))

#endif
