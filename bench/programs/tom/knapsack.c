// Dynamic programming in an array, over a collection of objects: the knapsack.
#include <stdio.h>
#include <stdlib.h>

typedef struct { int weight, worth; } Item;

static int pack(Item **items, int count, int capacity) {
    int *best = calloc(capacity + 1, sizeof *best);
    for (int i = 0; i < count; i++) {
        Item *item = items[i];
        for (int room = capacity; room >= item->weight; room--) {
            int with = best[room - item->weight] + item->worth;
            if (with > best[room]) best[room] = with;
        }
    }
    int result = best[capacity];
    free(best);
    return result;
}

int main(void) {
    int seed = 11, total = 0;
    for (int round = 0; round < 200; round++) {
        Item *items[200];
        for (int i = 0; i < 200; i++) {
            seed = (seed * 75 + 74) % 65537;
            items[i] = malloc(sizeof(Item));
            *items[i] = (Item){1 + seed % 400, 1 + seed / 7 % 1000};
        }
        total += pack(items, 200, 10000 + round);
        for (int i = 0; i < 200; i++) free(items[i]);
    }
    printf("%d\n", total);
    return 0;
}
