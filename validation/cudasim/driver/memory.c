/* Allocations, pinned memory and copies. */

int cuMemGetInfo_v2(u64 *available, u64 *total) {
    IN_CONTEXT;
    *total = (u64)current->card->mib << 20, *available = *total - current->card->used;
    return 0;
}

int cuMemAlloc_v2(u64 *address, u64 size) {
    IN_CONTEXT;
    NEED(size, INVALID_VALUE);
    NEED(size < 1ull << 40 && current->card->used + size <= (u64)current->card->mib << 20 && allocation_count < ALLOCATIONS,
         OUT_OF_MEMORY);
    char *host = malloc(size);
    NEED(host, OUT_OF_MEMORY);
    madvise((void *)((u64)host & ~4095ull), size, MADV_HUGEPAGE); /* only advice, to poison it sooner */
    allocations[allocation_count] =
        NEW(Memory, NULL, current, memset(host, 0xFF, size), size, calloc(size / 32 + 1, sizeof(Sector)));
    *address = (u64)(FIRST_ALLOCATION + allocation_count++) << 40, current->card->used += size;
    note("allocate", size, 0);
    return 0;
}

int cuMemFree_v2(u64 address) {
    IN_CONTEXT;
    if (!address)
        return 0;
    Memory *m = device_memory(address, 1);
    NEED(m && !(address << 24), INVALID_VALUE);
    drain_all(m->context), note("free", m->size, 0), release((address >> 40) - FIRST_ALLOCATION);
    return current->error;
}

static int pin(char *host, u64 size) {
    NEED(host && size, INVALID_VALUE);
    for (Memory *m = pinned; m; m = m->next)
        NEED(host + size <= m->host || m->host + m->size <= host, REGISTERED);
    pinned = NEW(Memory, pinned, current, host, size);
    note("pin", size, 0);
    return 0;
}

static int unpin(char *host) {
    Memory **link = &pinned, *m;
    while ((m = *link) && m->host != host)
        link = &m->next;
    NEED(m, NOT_REGISTERED);
    drain_all(current), *link = m->next, free(m);
    return 0;
}

int cuMemAllocHost_v2(char **host, u64 size) {
    IN_CONTEXT;
    NEED(*host = valloc(size), OUT_OF_MEMORY);
    return pin(memset(*host, 0xFF, size), size);
}

int cuMemFreeHost(char *host) {
    IN_CONTEXT;
    NEED(!unpin(host), INVALID_VALUE);
    free(host);
    return 0;
}

int cuMemHostRegister_v2(char *host, u64 size, unsigned flags) {
    IN_CONTEXT;
    NEED(!setting("CUDASIM_NO_PINNING"), OUT_OF_MEMORY);
    return pin(host, size);
}

int cuMemHostUnregister(char *host) {
    IN_CONTEXT;
    return unpin(host);
}

int cuMemHostGetDevicePointer_v2(u64 *address, u64 host, unsigned flags) {
    IN_CONTEXT;
    NEED(pinned_memory(host, 1), INVALID_VALUE);
    *address = host;
    return 0;
}

int cuPointerGetAttribute(int *type, int attribute, u64 address) {
    STARTED;
    NEED(attribute == 2 /* the memory's type */, NOT_SUPPORTED);
    return (*type = device_memory(address, 1) ? 2 : pinned_memory(address, 1) ? 1 : 0) ? 0 : INVALID_VALUE;
}

static char *on_host(u64 address, u64 size) {
    Memory *m = device_memory(address, size);
    return m ? m->host + (address & 0xFFFFFFFFFF) : address >> 48 ? NULL : (char *)address;
}

int cuMemcpyAsync(u64 to, u64 from, u64 size, Stream *s) {
    ON_STREAM(s);
    if (!size)
        return 0;
    Work w = {.to = on_host(to, size), .from = on_host(from, size), .size = size};
    NEED(w.to && w.from, INVALID_VALUE);
    int to_pageable = !(to >> 48) && !pinned_memory(to, size), from_pageable = !(from >> 48) && !pinned_memory(from, size);
    if (from_pageable)
        w.from = w.staged = memcpy(malloc(size), w.from, size);
    enqueue(s, w);
    if (to_pageable || !((to | from) >> 48))
        drain(s);
    note(to >> 48 && from >> 48 ? "on_device" : to >> 48 ? "to_device" : "to_host", size, to_pageable || from_pageable);
    return current->error;
}

int cuMemsetD8Async(u64 to, u8 value, u64 size, Stream *s) {
    ON_STREAM(s);
    NEED(!size || device_memory(to, size) || pinned_memory(to, size), INVALID_VALUE);
    note("on_device", size, 0);
    return size ? enqueue(s, (Work){.to = on_host(to, size), .size = size, .fill = value}) : 0;
}
