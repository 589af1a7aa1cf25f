// Scanning bytes and hashing: a rolling hash of each window of a text, counted in a table.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { int64_t key, count; } Entry;
typedef struct { Entry *entries; uint64_t size, used; } Table;

static Entry *find(Table *table, int64_t key) {
    uint64_t at = (uint64_t)key * 0x9E3779B97F4A7C15u >> 32;
    while (table->entries[at &= table->size - 1].count != 0 && table->entries[at].key != key) at++;
    return &table->entries[at];
}

static void set(Table *table, int64_t key, int64_t count) {
    Entry *entry = find(table, key);
    table->used += entry->count == 0;
    *entry = (Entry){key, count};
    if (table->used * 2 <= table->size) return;
    Table old = *table;
    table->entries = calloc(table->size *= 2, sizeof(Entry));
    for (uint64_t i = 0; i < old.size; i++)
        if (old.entries[i].count != 0) *find(table, old.entries[i].key) = old.entries[i];
    free(old.entries);
}

static int64_t repeats(uint8_t *text, int64_t len, int64_t width) {
    int64_t modulus = 1000000007, leading = 1, hash = 0, found = 0;
    for (int64_t i = 0; i < width; i++) leading = leading * 257 % modulus;
    Table seen = {calloc(8, sizeof(Entry)), 8, 0};
    for (int64_t i = 1; i <= len; i++) {
        hash = (hash * 257 + text[i - 1]) % modulus;
        if (i > width) hash = ((hash - text[i - width - 1] * leading) % modulus + modulus) % modulus;
        if (i < width) continue;
        int64_t count = find(&seen, hash)->count;
        found += count == 1;
        set(&seen, hash, count + 1);
    }
    free(seen.entries);
    return found;
}

int main(void) {
    int64_t len = 1000000, seed = 5, total = 0;
    uint8_t *text = malloc(len);
    for (int64_t i = 0; i < len; i++) {
        seed = seed * 48271 % 2147483647;
        text[i] = "ACGT"[(seed + 3) % 4];
    }
    for (int64_t round = 1; round <= 30; round++) total += repeats(text, len, 4 + round % 5);
    printf("%lld\n", (long long)total);
    return 0;
}
