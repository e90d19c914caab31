/* Checks and counts a launch's accesses to memory, under the driver's lock. */

/* The last use of a 32-byte sector: by which warp, and when by that warp's count of sectors. */
typedef struct {
    u32 warp, used, stored;
} Sector;

typedef struct Memory {
    struct Memory *next;
    struct Context *context;
    char *host;
    u64 size;
    Sector *sectors;
} Memory;

/* A device address is (256 + allocation) << 40 | offset. The host cannot follow it, and none is used twice. */
enum { FIRST_ALLOCATION = 256, ALLOCATIONS = 1 << 22 };

static Memory *allocations[ALLOCATIONS], *pinned;

static Memory *device_memory(u64 address, u64 size) {
    u64 index = (address >> 40) - FIRST_ALLOCATION;
    Memory *m = index < ALLOCATIONS ? allocations[index] : NULL;
    return m && size <= m->size && (address & 0xFFFFFFFFFF) <= m->size - size ? m : NULL;
}

static Memory *pinned_memory(u64 address, u64 size) {
    Memory *m = pinned;
    while (m && !(size <= m->size && address - (u64)m->host <= m->size - size))
        m = m->next;
    return m;
}

/* Uses of a sector by reuse distance, in half octaves; then a first use by this warp, and by this launch. */
enum { OF_ANOTHER_WARP = 48, UNTOUCHED, CLASSES };

typedef struct {
    const Kernel *kernel;
    u32 grid[3], block[3], dynamic;
    char parameters[4096];
} Launch;

static struct {
    const Launch *launch;
    struct Context *context;
    char *shared;
    u32 shared_bytes, first_serial, block_id[3];
    jmp_buf abort;

    struct {
        double warp[COSTS], lane[COSTS], waits[CLASSES], loads[CLASSES], stores[CLASSES], useful, l1, shared, local, mapped,
            atomics;
    } n;
} run;

static u32 warp_serial;

static void fault(Warp *w, const Op *op, int code, const char *what) {
    fprintf(stderr, "cudasim: %s, PTX line %d, block %u, warp %u: %s\n", run.launch->kernel->name, op->line, run.block_id[0],
            w->index, what);
    longjmp(run.abort, code);
}

static int distance_class(const Warp *w, u32 since) {
    u32 d = MAX(MIN(w->clock - since, w->footprint), 2), octave = 31 - __builtin_clz(d);
    return MIN(2 * octave + (d >> (octave - 1) & 1), OF_ANOTHER_WARP - 1);
}

static void count_sectors(Warp *w, Sector **sectors, int count, int use, int broadcast) {
    u32 start = w->clock, worst = 0;
    for (int i = 0; i < count; i++) {
        Sector *s = sectors[i];
        int mine = s->warp == w->serial, class;
        if (mine && s->used > start)
            continue;
        if (mine)
            class = use == LOAD ? distance_class(w, s->used) : distance_class(w, s->stored);
        else
            class = s->warp < run.first_serial ? UNTOUCHED : OF_ANOTHER_WARP, w->footprint++, s->warp = w->serial, s->stored = 0;
        if (broadcast && class != UNTOUCHED)
            class = 0; /* what all warps read stays in L1 */
        s->used = ++w->clock;
        if (use != LOAD)
            s->stored = w->clock;
        (use == LOAD ? run.n.loads : run.n.stores)[class]++;
        worst = MAX(worst, class);
    }
    if (use == LOAD)
        run.n.waits[worst]++;
    run.n.l1 += MAX(1, (w->clock - start) / 4.0);
}

/* Passes through shared memory: the most distinct words that any one of its 32 banks must serve. */
static int bank_passes(const u32 *offsets, int count, u32 size) {
    u32 words[32][32], used[32] = {0}, most = 0;
    for (int i = 0; i < count; i++)
        for (u32 word = offsets[i] / 4; word <= (offsets[i] + size - 1) / 4; word++) {
            u32 bank = word % 32, j = 0;
            while (j < used[bank] && words[bank][j] != word)
                j++;
            if (j == used[bank])
                words[bank][used[bank]++] = word, most = MAX(most, used[bank]);
        }
    return most;
}

/* Finds where each lane's access lies on the host. */
static void locate(Warp *w, const Op *op, u32 mask, int space, u32 size, int use, int address_register, char **at) {
    const u64 *addresses = w->reg[address_register].lane, local_bytes = run.launch->kernel->local_bytes;
    Sector *sectors[32], *last = NULL;
    u32 offsets[32], global = 0, count = 0, shared = 0, local = 0;
    u64 base = 0;
    Memory *m = NULL;

    /* The usual cases, only for speed: a whole warp at one global address, or at consecutive ones. */
    u64 first = addresses[0] + op->offset, step = addresses[1] == addresses[0] ? 0 : size, uneven = ~mask | (first & (size - 1));
    for (u64 l = 0; l < 32; l++)
        uneven |= addresses[l] - addresses[0] - l * step;
    if (!uneven && space <= GLOBAL && use != ATOMIC && (m = device_memory(first, 31 * step + size)) &&
        m->context == run.context) {
        first &= 0xFFFFFFFFFF;
        for (u64 l = 0; l < 32; l++)
            at[l] = m->host + first + l * step;
        for (u64 i = first / 32; i <= (first + 31 * step) / 32; i++)
            sectors[count++] = m->sectors + i;
        global = 32, mask = 0;
    }
    m = NULL;
    LANES (l, mask) {
        u64 a = addresses[l] + op->offset;
        if (a & (size - 1))
            fault(w, op, 716, "misaligned address");
        if (!m || a - base > m->size - size) {
            int in = space != GENERIC                 ? space
                     : a >> 40 == SHARED_WINDOW >> 40 ? SHARED
                     : a >> 40 == LOCAL_WINDOW >> 40  ? LOCAL
                                                      : GLOBAL;
            if (in != GLOBAL) {
                a -= space != GENERIC ? 0 : in == SHARED ? SHARED_WINDOW : LOCAL_WINDOW;
                if (a >> 32 || a + size > (in == SHARED ? run.shared_bytes : local_bytes))
                    fault(w, op, 700, "shared or local access out of bounds");
                if (in == SHARED)
                    at[l] = run.shared + (offsets[shared++] = a);
                else
                    at[l] = w->local + l * ((local_bytes + 15) & ~15) + a, local++;
                continue;
            }
            m = device_memory(a, size), base = a >> 40 << 40;
            if (!m && pinned_memory(a, size)) {
                at[l] = (char *)a, run.n.mapped += size;
                continue;
            }
            if (!m || m->context != run.context)
                fault(w, op, 700, "global access out of bounds");
        }
        at[l] = m->host + (a - base), global++;
        Sector *s = m->sectors + (a - base) / 32;
        if (s != last)
            sectors[count++] = last = s;
    }
    if (global)
        count_sectors(w, sectors, count, use, use == LOAD && count == 1), run.n.useful += global * size;
    if (shared)
        run.n.l1 += bank_passes(offsets, shared, size), run.n.shared += shared * size;
    if (local)
        run.n.l1 += MAX(1, size / 4), run.n.local += local * size;
    if (use == ATOMIC)
        run.n.atomics += __builtin_popcount(mask);
}
