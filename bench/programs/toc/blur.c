// A stencil over a slice of byte structs: a 5 x 5 convolution of an image, with clamped edges.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct { uint8_t r, g, b; } Pixel;
typedef struct { Pixel *pixels; int64_t width, height; } Image;

static int64_t clamp(int64_t x, int64_t low, int64_t high) {
    if (x < low) return low;
    if (x > high) return high;
    return x;
}

static void blur(Image *from, Image *to, int64_t *kernel) {
    for (int64_t y = 0; y < from->height; y++)
        for (int64_t x = 0; x < from->width; x++) {
            int64_t r = 0, g = 0, b = 0;
            for (int64_t dy = -2; dy <= 2; dy++)
                for (int64_t dx = -2; dx <= 2; dx++) {
                    int64_t row = clamp(y + dy, 0, from->height - 1), column = clamp(x + dx, 0, from->width - 1);
                    Pixel p = from->pixels[row * from->width + column];
                    int64_t weight = kernel[(dy + 2) * 5 + dx + 2];
                    r += p.r * weight;
                    g += p.g * weight;
                    b += p.b * weight;
                }
            Pixel *out = &to->pixels[y * to->width + x];
            out->r = r / 256;
            out->g = g / 256;
            out->b = b / 256;
        }
}

static Image image(int64_t width, int64_t height) { return (Image){calloc(width * height, sizeof(Pixel)), width, height}; }

int main(void) {
    int64_t taps[5] = {1, 4, 6, 4, 1}, kernel[25], check = 0;
    for (int64_t i = 0; i < 25; i++) kernel[i] = taps[i / 5] * taps[i % 5];
    Image a = image(640, 480), b = image(640, 480);
    for (int64_t i = 0; i < 640 * 480; i++) a.pixels[i] = (Pixel){i * 7, i / 640, i * i % 251};
    for (int64_t round = 0; round < 14; round++) {
        blur(&a, &b, kernel);
        blur(&b, &a, kernel);
    }
    for (int64_t i = 0; i < 640 * 480; i++) check = (check * 31 + a.pixels[i].r + a.pixels[i].g * 3 + a.pixels[i].b * 5) % 1000000007;
    printf("%lld\n", (long long)check);
    return 0;
}
