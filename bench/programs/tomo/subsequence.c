// Dynamic programming in an array of arrays: the longest common subsequence.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t longest(int64_t *a, int64_t a_len, int64_t *b, int64_t b_len) {
    int64_t **table = malloc((a_len + 1) * sizeof *table);
    for (int64_t i = 0; i <= a_len; i++) table[i] = calloc(b_len + 1, sizeof **table);
    for (int64_t i = 0; i < a_len; i++)
        for (int64_t j = 0; j < b_len; j++)
            if (a[i] == b[j]) table[i + 1][j + 1] = table[i][j] + 1;
            else table[i + 1][j + 1] = table[i][j + 1] > table[i + 1][j] ? table[i][j + 1] : table[i + 1][j];
    int64_t result = table[a_len][b_len];
    for (int64_t i = 0; i <= a_len; i++) free(table[i]);
    free(table);
    return result;
}

int main(void) {
    int64_t total = 0, a[400], b[400];
    for (int64_t round = 1; round <= 500; round++) {
        for (int64_t i = 1; i <= 400; i++) {
            a[i - 1] = (i * i * round + i / 3) % 1009 % 20;
            b[i - 1] = (i * i * 7 + round * i) % 1013 % 20;
        }
        total += longest(a, 400, b, 400);
    }
    printf("%lld\n", (long long)total);
    return 0;
}
