// The side of a C program that answers the timer. `serve.rs` describes the lines.

#include <inttypes.h>
#include <stdio.h>
#include <time.h>

typedef uint64_t (*Pass)(void);

// Starts the definition of a pass, which is compiled alone and with its lookups inlined.
#define PASS(name) __attribute__((noinline, flatten)) static uint64_t name(void)

static int64_t nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

static int serve(const Pass *passes) {
    size_t index;
    uint64_t times;
    while (scanf("%zu %" SCNu64, &index, &times) == 2) {
        // Volatile, so that no call is found to repeat the one before.
        volatile Pass pass = passes[index];
        uint64_t result = 0;
        int64_t start = nanoseconds();
        while (times--) result = pass();
        printf("%" PRId64 " %" PRIu64 "\n", nanoseconds() - start, result);
        fflush(stdout);
    }
    return 0;
}
