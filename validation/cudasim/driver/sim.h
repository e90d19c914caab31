/* What the driver, the machine and a translated module share. standin/module.py fills these tables. */
#include <math.h>
#include <stdint.h>
#include <string.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef uint64_t u64;
typedef int8_t s8;
typedef int16_t s16;
typedef int32_t s32;
typedef int64_t s64;
typedef float f32;
typedef double f64;

/* One register of a whole warp. Every type is held in 64 bits. */
typedef struct {
    _Alignas(64) u64 lane[32];
} Reg;

#define LANES(l, mask) for (u32 rest_ = (mask), l; rest_ && (l = __builtin_ctz(rest_), 1); rest_ &= rest_ - 1)

enum { GENERIC, GLOBAL, SHARED, LOCAL };

enum { LOAD, STORE, ATOMIC };

#define SHARED_WINDOW (0xFFFF01ull << 40)
#define LOCAL_WINDOW (0xFFFF02ull << 40)

typedef struct Warp Warp;
typedef struct Op Op;

struct Op {
    void (*run)(Warp *, const Op *, u32 mask);
    int line, guard /* 0, a register, or minus one */, offset, r[5];
};

/* A basic block's cost in machine instructions, then the lengths of its dependency chains. */
enum { ISSUE, FP64, FP32, SFU, CHAIN64, CHAIN_OTHER, LOAD_ROUNDS, COSTS };

enum { NO_SYNC, WARP_SYNC, BLOCK_SYNC };

typedef struct {
    int first, count;
    int sync, operand;   /* whom it waits for; a member mask, or a barrier's predicate */
    int selector, exits; /* a lane goes to next[its selector], or leaves if there are no exits */
    const int *next;
    double cost[COSTS];
} Block;

/* A register that is set before a warp starts. */
enum { CONSTANT, PARAMETER, TID, NTID, CTAID, NCTAID, LANEID, DYNAMIC_SMEM_SIZE };

typedef struct {
    int reg, kind, size;
    u64 value;
} Input;

typedef struct {
    const char *name;
    const Op *ops;
    const Block *blocks;
    const Input *inputs; /* ended by register 0 */
    int regs, live_registers, parameter_bytes, shared_bytes, local_bytes, max_threads, barriers;
} Kernel;

struct Warp {
    Reg *reg;
    void (*locate)(Warp *, const Op *, u32 mask, int space, u32 size, int use, int address_register, char **at);
    void (*fault)(Warp *, const Op *, int code, const char *what);
    u32 alive, released, barrier_yes, barrier_all;
    int paths, path_block[32]; /* where its lanes are, in order of block */
    u32 path_mask[32];
    u32 index, serial, clock, footprint;
    char *local;
    double cost[COSTS];
};

static inline u64 bits_f64(f64 x) {
    u64 u;
    memcpy(&u, &x, 8);
    return u;
}

static inline u64 bits_f32(f32 x) {
    u32 u;
    memcpy(&u, &x, 4);
    return u;
}

static inline f64 as_f64(u64 u) {
    f64 x;
    memcpy(&x, &u, 8);
    return x;
}

static inline f32 as_f32(u32 u) {
    f32 x;
    memcpy(&x, &u, 4);
    return x;
}
#ifdef __FLT16_MAX__
typedef _Float16 f16;

static inline u64 bits_f16(f16 x) {
    u16 u;
    memcpy(&u, &x, 2);
    return u;
}

static inline f16 as_f16(u16 u) {
    f16 x;
    memcpy(&x, &u, 2);
    return x;
}
#endif
static inline f32 flush(f32 x) {
    return fabsf(x) < 0x1p-126f ? copysignf(0, x) : x;
}

/* Approximate instructions lose about as much as the ISA lets them, so that nothing comes to rely on more. */
static inline f32 rough(f32 x) {
    return as_f32(bits_f32(x) & ~1u);
}

static inline f64 upper_half(f64 x) {
    return as_f64(bits_f64(x) & ~0xFFFFFFFFull);
}

static inline f32 coarse(f64 x, int bits) {
    return ldexp(rint(ldexp(x, bits)), -bits);
}

static inline void commit(Reg *to, const Reg *from, u32 mask) {
    if (mask == ~0u)
        *to = *from;
    else
        for (u64 l = 0; l < 32; l++)
            to->lane[l] = (u64)mask >> l & 1 ? from->lane[l] : to->lane[l];
}

static inline u32 ballot(const Reg *r) {
    u64 mask = 0;
    for (u64 l = 0; l < 32; l++)
        mask |= (r->lane[l] & 1) << l;
    return mask;
}

/* The value that shfl gives a lane; mode is the first letter of up, down, bfly or idx. An absent lane gives a NaN. */
static inline u32 shuffle(const Reg *from, u32 mask, char mode, int lane, int b, int c) {
    int segment = c >> 8 & 31, low = lane & segment, limit = low | (c & 31 & ~segment);
    b &= 31;
    int j = mode == 'u' ? lane - b : mode == 'd' ? lane + b : mode == 'b' ? lane ^ b : low | (b & ~segment);
    if (mode == 'u' ? j < limit : j > limit)
        j = lane;
    return mask >> j & 1 ? from->lane[j] : ~0u;
}
