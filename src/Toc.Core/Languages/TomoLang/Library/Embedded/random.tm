# A source of random numbers. It is a value: a copy goes on to give the same numbers.
struct RandomNumberGenerator(_state:[Byte]=seeded_state(none); secret)
    # A generator that gives the same numbers for the same seed. Without a seed they differ each time.
    func new(seed:[Byte]?=none -> RandomNumberGenerator)
        return RandomNumberGenerator(_state=seeded_state(seed))

    # So many random bytes; fails on a negative count.
    func bytes(rng:&RandomNumberGenerator, count:Int -> [Byte])
        return draw_bytes(&rng._state, count)

    # A random Byte from `min` to `max`, both included.
    func byte(rng:&RandomNumberGenerator, min=Byte.min, max=Byte.max -> Byte)
        return Byte(draw_sized(&rng._state, Int64(min), Int64(max), width=1), truncate=yes)

    # A random Int8 from `min` to `max`, both included.
    func int8(rng:&RandomNumberGenerator, min=Int8.min, max=Int8.max -> Int8)
        return Int8(draw_sized(&rng._state, min, max, width=1), truncate=yes)

    # A random Int16 from `min` to `max`, both included.
    func int16(rng:&RandomNumberGenerator, min=Int16.min, max=Int16.max -> Int16)
        return Int16(draw_sized(&rng._state, min, max, width=2), truncate=yes)

    # A random Int32 from `min` to `max`, both included.
    func int32(rng:&RandomNumberGenerator, min=Int32.min, max=Int32.max -> Int32)
        return Int32(draw_sized(&rng._state, min, max, width=4), truncate=yes)

    # A random Int64 from `min` to `max`, both included.
    func int64(rng:&RandomNumberGenerator, min=Int64.min, max=Int64.max -> Int64)
        return draw_sized(&rng._state, min, max, width=8)

    # A random Int from `min` to `max`, both included.
    func int(rng:&RandomNumberGenerator, min,max:Int -> Int)
        return draw_int(&rng._state, min, max)

    # A random Num from `min` up to `max`.
    func num(rng:&RandomNumberGenerator, min=0., max=1. -> Num)
        return draw_num(&rng._state, min, max)

    # A random Num32 from `min` up to `max`.
    func num32(rng:&RandomNumberGenerator, min=Num32(0), max=Num32(1) -> Num32)
        return Num32(rng.num(Num(min), Num(max)))

    # `yes`, with that probability.
    func bool(rng:&RandomNumberGenerator, probability=0.5 -> Bool)
        if probability == 0.5
            return rng.byte() < 0x80
        return rng.num() < probability

# The generator for everyday use. Assign it a seeded one to make a program repeat itself.
random := RandomNumberGenerator.new()
