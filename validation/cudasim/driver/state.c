/* The driver's handles, its lock, its trace and its queues. */

enum {
    INVALID_VALUE = 1,
    OUT_OF_MEMORY,
    NOT_INITIALIZED,
    NO_DEVICE = 100,
    INVALID_DEVICE,
    INVALID_CONTEXT = 201,
    NO_PEERS = 217,
    INVALID_PTX,
    INVALID_HANDLE = 400,
    NOT_FOUND = 500,
    NOT_READY = 600,
    OUT_OF_RESOURCES = 701,
    TIMEOUT,
    DESTROYED = 709,
    REGISTERED = 712,
    NOT_REGISTERED,
    NOT_SUPPORTED = 801
};

typedef struct {
    char name[64];
    int sm, sms, threads, blocks, shared, mib, l2, mhz;
    u64 used;
} Card;

typedef struct Context {
    Card *card;
    int error, destroyed, cache, banks;
    struct Stream *streams;
} Context;

/* Handles are never freed: destroying one clears its context, so that later use is an error. */
typedef struct {
    Context *context;
    int recorded, done;
    double time;
    struct Stream *stream;
} Event;

typedef struct {
    Context *context;
    const Kernel *kernels;
    int id;
} Module;

typedef struct {
    Module *module;
    const Kernel *kernel;
} Function;

typedef struct Work {
    struct Work *next;
    Launch *launch;
    Function *function;
    Event *event;
    char *to, *from, *staged;
    u64 size;
    int fill;
} Work;

typedef struct Stream {
    Context *context;
    struct Stream *next;
    Work *first, **last;
    int blocking;
} Stream;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Card cards[8];
static int card_count, allocation_count, module_count, launch_count;
static FILE *trace;
static __thread Context *current;
static __thread double left_at, host_seconds;

static double seconds(clockid_t clock) {
    struct timespec t;
    clock_gettime(clock, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

static int setting(const char *name) {
    return getenv(name) ? atoi(getenv(name)) : 0;
}

static int enter(void) {
    host_seconds += seconds(CLOCK_THREAD_CPUTIME_ID) - left_at;
    return pthread_mutex_lock(&lock);
}

static void leave(int *unused) {
    pthread_mutex_unlock(&lock);
    left_at = seconds(CLOCK_THREAD_CPUTIME_ID);
}

#define NEW(type, ...) memcpy(malloc(sizeof(type)), &(type){__VA_ARGS__}, sizeof(type))
#define NEED(condition, error)                                                                                                   \
    do                                                                                                                           \
        if (!(condition))                                                                                                        \
            return error;                                                                                                        \
    while (0)
#define STARTED                                                                                                                  \
    int held __attribute__((cleanup(leave))) = enter();                                                                          \
    NEED(card_count, NOT_INITIALIZED)
#define ON_CARD(device)                                                                                                          \
    STARTED;                                                                                                                     \
    NEED(device >= 0 && device < card_count, INVALID_DEVICE);                                                                    \
    Card *card = &cards[device]
#define IN_CONTEXT                                                                                                               \
    STARTED;                                                                                                                     \
    NEED(current, INVALID_CONTEXT);                                                                                              \
    NEED(!current->destroyed, DESTROYED);                                                                                        \
    NEED(!current->error, current->error)
#define OWNED(handle) NEED(handle && handle->context == current, INVALID_HANDLE)
/* Blocking streams share the queue of the default stream, which is the first. */
#define ON_STREAM(s)                                                                                                             \
    IN_CONTEXT;                                                                                                                  \
    if (s)                                                                                                                       \
        OWNED(s);                                                                                                                \
    if (!s || s->blocking)                                                                                                       \
    s = current->streams

/* Starts a line of the trace, with the processor time that this thread has spent outside the driver since its last line. */
static void begin(const char *event) {
    fprintf(trace, "{\"event\": \"%s\", \"thread\": %d, \"card\": %d, \"host\": %.7f", event, gettid(),
            (int)(current->card - cards), host_seconds);
    host_seconds = 0;
}

static void end(void) {
    fputs("}\n", trace);
    fflush(trace);
}

static void note(const char *event, u64 bytes, int pageable) {
    begin(event);
    fprintf(trace, ", \"bytes\": %lu, \"pageable\": %d", bytes, pageable);
    end();
}

static int registers(const Kernel *k) {
    return MIN((k->live_registers + 7) & ~7, k->max_threads < 1024 ? MIN(256, 65536 / k->max_threads & ~7) : 256);
}

static int blocks_per_sm(const Card *card, const Kernel *k, int threads, u64 dynamic) {
    int warps = (threads + 31) / 32, shared = k->shared_bytes + dynamic + (card->sm >= 80 ? 1024 : 0);
    if (threads < 1 || threads > k->max_threads || k->shared_bytes + dynamic > 48 << 10)
        return 0;
    return MIN(MIN(card->blocks, card->shared / MAX(shared, 1)), MIN(card->threads / 32, 4 * (512 / registers(k))) / warps);
}

static int drain(Stream *s) {
    Context *c = s->context;
    for (Work *w; (w = s->first); s->first = w->next, free(w->launch), free(w->staged), free(w)) {
        if (w->event)
            w->event->done++, w->event->time = seconds(CLOCK_MONOTONIC);
        else if (c->error)
            continue;
        else if (!w->launch)
            w->from ? memmove(w->to, w->from, w->size) : memset(w->to, w->fill, w->size);
        else if (++launch_count == setting("CUDASIM_FAIL_LAUNCH"))
            c->error = TIMEOUT;
        else {
            const Launch *g = w->launch;
            begin("launch");
            fprintf(trace, ", \"kernel\": \"%s\", \"module\": %d, \"registers\": %d, \"blocks_per_sm\": %d, \"block_shared\": %u",
                    g->kernel->name, w->function->module->id, g->kernel->live_registers,
                    blocks_per_sm(c->card, g->kernel, g->block[0] * g->block[1] * g->block[2], g->dynamic),
                    g->kernel->shared_bytes + g->dynamic);
            c->error = execute(g, c, c->card->sms, trace);
            fprintf(trace, ", \"error\": %d", c->error);
            end();
        }
    }
    s->last = &s->first;
    return c->error;
}

static int drain_all(Context *c) {
    for (Stream *s = c->streams; s; s = s->next)
        if (s->context)
            drain(s);
    return c->error;
}

static int enqueue(Stream *s, Work work) {
    Work *w = memcpy(malloc(sizeof work), &work, sizeof work);
    *s->last = w, s->last = &w->next;
    return 0;
}

static Stream *new_stream(Context *c, Stream *next, int blocking) {
    Stream *s = NEW(Stream, c, next, .blocking = blocking);
    s->last = &s->first;
    return s;
}
