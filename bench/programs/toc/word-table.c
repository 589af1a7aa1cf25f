// String scanning and hashing: counts the words of a text in an open-addressed table.
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { char *data; int64_t len; } Word;
typedef struct { Word word; int64_t count; } Entry;
typedef struct { Entry *entries; int64_t size, used; } Table;

static uint64_t hash(Word word) {
    uint64_t h = 0;
    for (int64_t i = 0; i < word.len; i++) h = h * 131 + word.data[i];
    return h;
}

static bool same(Word a, Word b) {
    if (a.len != b.len) return false;
    for (int64_t i = 0; i < a.len; i++)
        if (a.data[i] != b.data[i]) return false;
    return true;
}

static void tally(Table *table, Word word) {
    int64_t at = hash(word) % table->size;
    while (table->entries[at].count > 0 && !same(table->entries[at].word, word))
        if (++at == table->size) at = 0;
    Entry *entry = &table->entries[at];
    if (entry->count == 0) {
        entry->word = word;
        table->used++;
    }
    entry->count++;
}

int main(void) {
    int64_t len = 1000000, seed = 3, most = 0;
    char *text = calloc(len, 1);
    for (int64_t i = 0; i < len; i++) {
        seed = seed * 48271 % 2147483647;
        text[i] = "etaon   "[seed % 8];
    }
    Table table = {calloc(65521, sizeof(Entry)), 65521, 0};
    for (int64_t round = 0; round < 45; round++)
        for (int64_t i = 0; i < len;) {
            while (i < len && text[i] == ' ') i++;
            int64_t start = i;
            while (i < len && text[i] != ' ') i++;
            if (i > start) tally(&table, (Word){text + start, i - start});
        }
    for (int64_t i = 0; i < table.size; i++)
        if (table.entries[i].count > most) most = table.entries[i].count;
    printf("%lld\n%lld\n", (long long)table.used, (long long)most);
    return 0;
}
