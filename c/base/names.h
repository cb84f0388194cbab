// String interning: gives distinct strings the numbers 0, 1, 2, ... in order of first appearance.
// Starts as {0}.
#ifndef HAPPY_BASE_NAMES_H
#define HAPPY_BASE_NAMES_H

#include "base/context.h"

typedef struct {
  uint32_t hash;
  int32_t id_plus_one;
} NameSlot;

typedef struct {
  int32_t count;
  char *text; // Every name, each ending in NUL.
  int32_t *offset;
  NameSlot *slots;
  int64_t text_size, text_capacity, offset_capacity, slot_count;
} Names;

// Adds the name unless it is known, and returns its number. Returns NONE on failure.
int32_t names_add(Context *ctx, Names *names, const char *name, size_t length);

// Sizes the hash table for `count` names, so that it need not grow while they are added.
bool names_reserve(Context *ctx, Names *names, int32_t count);

// The name's number, or NONE.
int32_t names_find(const Names *names, const char *name, size_t length);

// Valid until the next names_add.
static inline const char *name_of(const Names *names, int32_t id) {
  return names->text + names->offset[id];
}

#endif
