# Scanning bytes and hashing: a rolling hash of each window of a text, counted in a table.

func repeats(text:[Byte], width:Int -> Int)
    modulus := 1_000_000_007
    leading := 1
    for _ in width
        leading = leading * 257 mod modulus
    seen : @{Int:Int}
    hash := 0
    found := 0
    for i, byte in text
        hash = (hash * 257 + Int(byte)) mod modulus
        if i > width
            hash = (hash - Int(text[i - width]!) * leading) mod modulus
        skip if i < width
        count := seen[hash] or 0
        if count == 1
            found += 1
        seen[hash] = count + 1
    return found

func main()
    letters := "ACGT".utf8()
    text : @[Byte]
    seed := 5
    for _ in 1_000_000
        seed = seed * 48271 mod 2147483647
        text.insert(letters[seed mod1 4]!)
    say("$((+: repeats(text[], 4 + round mod 5) for round in 30)!)")
