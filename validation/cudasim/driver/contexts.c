/* Devices and contexts. */

int cuInit(unsigned flags) {
    int held __attribute__((cleanup(leave))) = enter(), length;
    NEED(!flags, INVALID_VALUE);
    NEED(!setting("CUDASIM_FAIL_INIT"), setting("CUDASIM_FAIL_INIT"));
    if (card_count)
        return 0;
    const char *text = getenv("CUDASIM_CARDS");
    for (Card *c = cards; text && c < cards + 8 &&
                          sscanf(text, "%63[^,],%d,%d,%d,%d,%d,%d,%d,%d;%n", c->name, &c->sm, &c->sms, &c->threads, &c->blocks,
                                 &c->shared, &c->mib, &c->l2, &c->mhz, &length) == 9;
         c++, text += length)
        c->used = (u64)setting("CUDASIM_USED_MIB") << 20, card_count++;
    NEED(card_count, NO_DEVICE);
    trace = fopen(getenv("CUDASIM_TRACE") ?: "/dev/null", "ae");
    return trace ? 0 : (card_count = 0, NOT_INITIALIZED);
}

int cuDriverGetVersion(int *version) {
    *version = setting("CUDASIM_DRIVER");
    return 0;
}

int cuDeviceGetCount(int *count) {
    STARTED;
    *count = card_count;
    return 0;
}

int cuDeviceGet(int *handle, int device) {
    ON_CARD(device);
    *handle = card - cards;
    return 0;
}

int cuDeviceGetName(char *name, int length, int device) {
    ON_CARD(device);
    snprintf(name, length, "%s", card->name);
    return 0;
}

int cuDeviceTotalMem_v2(u64 *bytes, int device) {
    ON_CARD(device);
    *bytes = (u64)card->mib << 20;
    return 0;
}

int cuDeviceGetAttribute(int *value, int attribute, int device) {
    ON_CARD(device);
    int values[92] = {[1] = 1024,
                      1024,
                      1024,
                      64,
                      INT32_MAX,
                      65535,
                      65535, /* block and grid */
                      [8] = 48 << 10,
                      65536,
                      32,
                      INT32_MAX,
                      65536,
                      card->mhz * 1000, /* shared, constant, warp, pitch, registers, clock */
                      [16] = card->sms,
                      [17] = 1 /* watchdog */,
                      [19] = 1 /* maps host memory */,
                      [31] = 1,
                      [33] = 1 + device /* PCI bus */,
                      [38] = card->l2,
                      card->threads,
                      2 /* copy engines */,
                      1 /* unified addressing */,
                      [75] = card->sm / 10,
                      card->sm % 10,
                      [81] = card->shared,
                      65536,
                      [90] = 1,
                      1};
    NEED(attribute > 0 && attribute < 92, INVALID_VALUE);
    *value = values[attribute];
    return 0;
}

int cuCtxCreate_v2(Context **context, unsigned flags, int device) {
    ON_CARD(device);
    *context = current = NEW(Context, card);
    current->streams = new_stream(current, NULL, 1);
    note("context", 0, 0);
    return 0;
}

static void release(u64 index) {
    Memory *m = allocations[index];
    m->context->card->used -= m->size, allocations[index] = NULL;
    free(m->host), free(m->sectors), free(m);
}

int cuCtxDestroy_v2(Context *c) {
    STARTED;
    NEED(c && !c->destroyed, INVALID_CONTEXT);
    Context *before = current;
    current = c, drain_all(c), c->destroyed = 1, current = before == c ? NULL : before;
    for (int i = 0; i < allocation_count; i++)
        if (allocations[i] && allocations[i]->context == c)
            release(i);
    return 0;
}

int cuCtxSetCurrent(Context *c) {
    STARTED;
    NEED(!c || !c->destroyed, INVALID_CONTEXT);
    current = c;
    return 0;
}

int cuCtxSynchronize(void) {
    IN_CONTEXT;
    drain_all(current), note("sync", 0, 0);
    return current->error;
}

int cuCtxGetCacheConfig(int *config) {
    IN_CONTEXT;
    *config = current->cache;
    return 0;
}

int cuCtxSetCacheConfig(int config) {
    IN_CONTEXT;
    current->cache = config;
    return 0;
}

int cuCtxGetSharedMemConfig(int *config) {
    IN_CONTEXT;
    *config = current->banks;
    return 0;
}

int cuCtxSetSharedMemConfig(int config) {
    IN_CONTEXT;
    current->banks = config;
    return 0;
}

int cuDeviceCanAccessPeer(int *can, int device, int peer) {
    STARTED;
    return *can = 0;
}

int cuDeviceGetP2PAttribute(int *value, int attribute, int from, int to) {
    STARTED;
    return *value = 0;
}

int cuCtxEnablePeerAccess(Context *peer, unsigned flags) {
    IN_CONTEXT;
    return NO_PEERS;
}

int cuCtxDisablePeerAccess(Context *peer) {
    IN_CONTEXT;
    return NO_PEERS;
}
