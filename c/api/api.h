// The one entry point: a JSON request in, a JSON reply out.
#ifndef HAPPY_API_API_H
#define HAPPY_API_API_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
  double (*now_ms)(void);
  void (*reply)(const char *json, size_t length);    // Called exactly once.
  void (*progress)(const char *json, size_t length); // May be NULL.
  // The length of an array that came beside the JSON as this field, or -1. It is copied to `into`
  // unless that is NULL. May be NULL.
  int32_t (*integers)(const char *field, int32_t *into);
} Host;

// `request` has a NUL after its `length` bytes. Keeps no memory and no state after it returns.
void api_call(const Host *host, const char *name, const char *request, size_t length);

#endif
