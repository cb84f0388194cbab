// Happy Coloring as a native library: exact solvers for happy colorings, behind JSON calls.
// docs/api.md describes the calls, their requests and their replies.
#ifndef HAPPY_H
#define HAPPY_H

#ifdef __cplusplus
extern "C" {
#endif

// Runs the call `name`, such as "solve" or "analyze", on a request in UTF-8 JSON. Returns the reply
// as JSON, which the caller frees with happy_free. A bad request gets a reply whose "ok" is false.
// The result is NULL only if there is no memory for it.
//
// Nothing is kept between calls. Calls from several threads are safe, but run one at a time, so use
// processes to solve in parallel. A call needs up to 4 MB of stack.
char *happy_call(const char *name, const char *request);

// Frees a reply from happy_call. `reply` may be NULL.
void happy_free(char *reply);

// The release, such as "1.0.0+81085a5". The text is static.
const char *happy_release(void);

#ifdef __cplusplus
}
#endif

#endif
