#define _XOPEN_SOURCE 700 // NOLINT(bugprone-reserved-identifier): POSIX names it.

#include "library/happy.h"

#include "api/api.h"

#include <locale.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

// The Makefile defines HAPPY_RELEASE.
#ifndef HAPPY_RELEASE
#define HAPPY_RELEASE "unknown"
#endif

#define PUBLIC __attribute__((visibility("default")))

// cJSON's allocation hooks are global, so only one call may run at a time. The lock also guards
// `kept_reply`.
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static char *kept_reply;

static double now_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void keep_reply(const char *json, size_t length) {
  kept_reply = strndup(json, length);
}

PUBLIC char *happy_call(const char *name, const char *request) {
  // Switch to the "C" locale. The caller's locale may use a decimal comma, and JSON needs a point.
  locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
  if (!plain)
    return NULL;
  locale_t callers = uselocale(plain);
  const char *text = request ? request : "";
  pthread_mutex_lock(&lock);
  api_call(&(Host){now_ms, keep_reply, NULL, NULL}, name ? name : "", text, strlen(text));
  char *reply = kept_reply;
  pthread_mutex_unlock(&lock);
  uselocale(callers);
  freelocale(plain);
  return reply;
}

PUBLIC void happy_free(char *reply) {
  free(reply);
}

PUBLIC const char *happy_release(void) {
  return HAPPY_RELEASE;
}
