// String scanning: counts the matches of many patterns in a text, by Knuth, Morris and Pratt.
#include <stdio.h>
#include <stdlib.h>

static int seed;

static char *letters(int count) {
    char *made = malloc(count);
    for (int i = 0; i < count; i++) {
        seed = (seed * 75 + 74) % 65537;
        made[i] = 'a' + seed / 5 % 4;
    }
    return made;
}

static int count(char *pattern, int pattern_len, char *text, int text_len) {
    int *border = calloc(pattern_len, sizeof *border), matches = 0;
    for (int i = 1, k = 0; i < pattern_len; i++) {
        while (k > 0 && pattern[i] != pattern[k]) k = border[k - 1];
        if (pattern[i] == pattern[k]) k++;
        border[i] = k;
    }
    for (int i = 0, k = 0; i < text_len; i++) {
        while (k > 0 && text[i] != pattern[k]) k = border[k - 1];
        if (text[i] == pattern[k]) k++;
        if (k == pattern_len) {
            matches++;
            k = border[k - 1];
        }
    }
    free(border);
    return matches;
}

int main(void) {
    char *text = letters(200000);
    int total = 0;
    for (int round = 0; round < 500; round++) {
        char *pattern = letters(3 + round % 6);
        total += count(pattern, 3 + round % 6, text, 200000);
        free(pattern);
    }
    printf("%d\n", total);
    return 0;
}
