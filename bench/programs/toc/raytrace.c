// The twin of raytrace.toc.
#include <math.h>
#include <stdint.h>
#include <stdio.h>

typedef struct { double x, y, z; } Vec;
typedef struct { Vec from, along; } Ray;
typedef struct { Vec centre; double radius; double (*shade)(Vec); } Ball;

static Ball balls[12];

static Vec plus(Vec a, Vec b) { return (Vec){a.x + b.x, a.y + b.y, a.z + b.z}; }
static Vec minus(Vec a, Vec b) { return (Vec){a.x - b.x, a.y - b.y, a.z - b.z}; }
static Vec scaled(Vec a, double k) { return (Vec){a.x * k, a.y * k, a.z * k}; }
static double dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vec unit(Vec a) { return scaled(a, 1 / sqrt(dot(a, a))); }

static double matte(Vec normal) { return 0.5 + 0.5 * normal.y; }
static double banded(Vec normal) { return normal.x * normal.x; }

static Ball *nearest(Ray ray, double *distance) {
    Ball *hit = NULL;
    *distance = 1e9;
    for (Ball *ball = balls; ball < balls + 12; ball++) {
        Vec offset = minus(ball->centre, ray.from);
        double middle = dot(offset, ray.along);
        double spread = middle * middle - dot(offset, offset) + ball->radius * ball->radius;
        if (spread > 0) {
            double entry = middle - sqrt(spread);
            if (entry > 0.001 && entry < *distance) {
                hit = ball;
                *distance = entry;
            }
        }
    }
    return hit;
}

static double trace(Ray ray) {
    double light = 0, strength = 1, distance;
    for (int bounce = 0; bounce < 4; bounce++) {
        Ball *ball = nearest(ray, &distance);
        if (!ball) break;
        ray.from = plus(ray.from, scaled(ray.along, distance));
        Vec normal = unit(minus(ray.from, ball->centre));
        ray.along = minus(ray.along, scaled(normal, 2 * dot(ray.along, normal)));
        light += strength * ball->shade(normal);
        strength /= 2;
    }
    return light;
}

int main(void) {
    for (int i = 0; i < 12; i++) balls[i] = (Ball){{i % 4 * 2 - 3, i / 4 * 2 - 2, 7 + i % 3}, 0.9, i % 2 == 0 ? matte : banded};

    int64_t total = 0;
    for (int64_t row = -1000; row < 1000; row++) {
        for (int64_t column = -1500; column < 1500; column++) {
            total += (int64_t)(trace((Ray){{0, 0, 0}, unit((Vec){column, row, 2600})}) * 255);
        }
    }
    printf("%lld\n", (long long)total);
    return 0;
}
