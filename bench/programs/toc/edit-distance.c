// Dynamic programming over two rows: the edit distance between pairs of long strings.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t min(int64_t a, int64_t b) { return a < b ? a : b; }

static int64_t distance(char *a, int64_t a_len, char *b, int64_t b_len) {
    int64_t *previous = calloc(b_len + 1, sizeof *previous), *current = calloc(b_len + 1, sizeof *current);
    for (int64_t j = 0; j <= b_len; j++) previous[j] = j;
    for (int64_t i = 1; i <= a_len; i++) {
        current[0] = i;
        for (int64_t j = 1; j <= b_len; j++) {
            int64_t cost = a[i - 1] == b[j - 1] ? 0 : 1;
            current[j] = min(min(previous[j] + 1, current[j - 1] + 1), previous[j - 1] + cost);
        }
        int64_t *keep = previous;
        previous = current;
        current = keep;
    }
    int64_t result = previous[b_len];
    free(previous);
    free(current);
    return result;
}

static int64_t seed = 7;

static char *strand(int64_t length) {
    char *letters = calloc(length, 1);
    for (int64_t i = 0; i < length; i++) {
        seed = (seed * 1103515245 + 12345) % 2147483648;
        letters[i] = "ACGT"[seed / 65536 % 4];
    }
    return letters;
}

int main(void) {
    int64_t total = 0;
    for (int64_t round = 1; round <= 50; round++) {
        char *a = strand(2000 + round), *b = strand(2000 - round);
        total += distance(a, 2000 + round, b, 2000 - round);
        free(a);
        free(b);
    }
    printf("%lld\n", (long long)total);
    return 0;
}
