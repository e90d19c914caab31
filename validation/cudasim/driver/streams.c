/* Streams and events. */

int cuStreamCreate(Stream **s, unsigned flags) {
    IN_CONTEXT;
    *s = current->streams->next = new_stream(current, current->streams->next, !(flags & 1));
    return 0;
}

int cuStreamCreateWithPriority(Stream **s, unsigned flags, int priority) {
    return cuStreamCreate(s, flags);
}

int cuStreamDestroy_v2(Stream *s) {
    IN_CONTEXT;
    OWNED(s);
    drain(s), s->context = NULL;
    return 0;
}

int cuStreamSynchronize(Stream *s) {
    ON_STREAM(s);
    drain(s), note("sync", 0, 0);
    return current->error;
}

int cuEventCreate(Event **e, unsigned flags) {
    IN_CONTEXT;
    *e = NEW(Event, current);
    return 0;
}

int cuEventDestroy_v2(Event *e) {
    IN_CONTEXT;
    OWNED(e);
    e->context = NULL;
    return 0;
}

int cuEventRecord(Event *e, Stream *s) {
    ON_STREAM(s);
    OWNED(e);
    e->recorded++, e->stream = s;
    return enqueue(s, (Work){.event = e});
}

int cuEventSynchronize(Event *e) {
    IN_CONTEXT;
    OWNED(e);
    if (e->done < e->recorded)
        drain(e->stream);
    note("sync", 0, 0);
    return current->error;
}

/* Not ready when first asked, but ready by the next time, so that polling ends. */
int cuEventQuery(Event *e) {
    IN_CONTEXT;
    OWNED(e);
    return e->done == e->recorded ? 0 : drain(e->stream) ?: NOT_READY;
}

int cuEventElapsedTime(float *milliseconds, Event *from, Event *to) {
    IN_CONTEXT;
    OWNED(from);
    OWNED(to);
    NEED(from->recorded && to->recorded, INVALID_HANDLE);
    NEED(from->done == from->recorded && to->done == to->recorded, NOT_READY);
    *milliseconds = 1e3 * (to->time - from->time);
    return 0;
}
