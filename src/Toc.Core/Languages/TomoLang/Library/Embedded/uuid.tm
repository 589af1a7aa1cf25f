use random
use time

# The kinds of UUID that can be made.
enum UUIDVersion(v4, v7)

# 16 bytes as upper-case hexadecimal digits, in groups of 8, 4, 4, 4 and 12.
lang UUID
    # A UUID of chance alone, drawn from `random`.
    func v4(-> UUID)
        bytes := random.bytes(16)
        return _marked(bytes, version=4, variant=Byte(random.int8(8, 11)))

    # A UUID that starts with the time in milliseconds, so that later ones sort after earlier ones.
    func v7(-> UUID)
        moment := now()
        milliseconds := moment.seconds*1000 + moment.nanoseconds/1_000_000
        bytes := [Byte(milliseconds >> Int64(48 - 8*place), truncate=yes) for place in 6] ++ [random.byte() for in 10]
        return _marked(bytes, version=7, variant=(bytes[9]! >> 4 and 0b11) or 0b1000)

# The version and the variant are the high halves of the 7th and the 9th byte.
func _marked(bytes:[Byte], version,variant:Byte -> UUID)
    marked := @bytes
    marked[7] = (version << 4) or (bytes[7]! and 0x0F)
    marked[9] = (variant << 4) or (bytes[9]! and 0x0F)
    digits := "".join([byte.hex(uppercase=yes, prefix=no) for byte in marked])
    return UUID.from_text("-".join([digits.to(8), digits.slice(9, 12), digits.slice(13, 16), digits.slice(17, 20), digits.from(21)]))
