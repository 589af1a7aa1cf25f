// The twin of spelling.t.
#include <assert.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

enum { WORDS = 1200 };

typedef struct { int length; unsigned char *bytes; } String;
typedef struct { int index, least; } Match;

static int *row, seed, searches;

static int draw(int limit) {
    seed = (seed * 75 + 74) % 65537;
    return seed % limit;
}

static int distance_between(const String *a, const String *b) {
    int distance = 0, width = b->length;
    for (int j = 0; j <= width; j++) row[j] = j;
    for (int i = 0; i < a->length; i++) {
        int diagonal = row[0];
        row[0] = distance = i + 1;
        for (int j = 0; j < width; j++) {
            int above = row[j + 1], swap = diagonal + (a->bytes[i] == b->bytes[j] ? 0 : 1);
            distance = (above < distance ? above : distance) + 1;
            distance = swap < distance ? swap : distance;
            row[j + 1] = distance;
            diagonal = above;
        }
    }
    assert(distance <= a->length + b->length);
    return distance;
}

static Match nearest(int wanted, String **words) {
    Match match = {0, INT_MAX};
    for (int i = 0; i < WORDS; i++) {
        if (i == wanted) continue;
        int distance = distance_between(words[wanted], words[i]);
        if (distance < match.least) match = (Match){i, distance};
    }
    searches++;
    return match;
}

int main(void) {
    String **words = malloc(WORDS * sizeof *words);
    int indices = 0, distances = 0;
    row = calloc(20, sizeof *row);

    for (int i = 0; i < WORDS; i++) {
        String *word = words[i] = malloc(sizeof *word);
        word->length = 8 + draw(10);
        word->bytes = malloc(word->length);
        for (int j = 0; j < word->length; j++) word->bytes[j] = 'a' + draw(6);
    }

    for (int i = 0; i < WORDS; i++) {
        Match match = nearest(i, words);
        indices += match.index;
        distances += match.least;
    }
    printf("%d %d %d\n", searches, indices, distances);
    return 0;
}
