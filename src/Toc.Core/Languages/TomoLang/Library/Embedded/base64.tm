_LETTERS_AND_DIGITS := "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
_PADDING := Byte(0x3D)

# The 64 bytes of the usual encoding, which end in `+` and `/`.
BASE64_STANDARD_ALPHABET := "$_LETTERS_AND_DIGITS+/".utf8()

# The 64 bytes of the encoding for URLs, which end in `-` and `_`.
BASE64_URL_ALPHABET := "$_LETTERS_AND_DIGITS-_".utf8()

# From each byte of the standard alphabet to its value.
BASE64_STANDARD_DECODER := _decoder(BASE64_STANDARD_ALPHABET)

# From each byte of the alphabet for URLs to its value.
BASE64_URL_DECODER := _decoder(BASE64_URL_ALPHABET)

# Encoded text, padded with `=` and without line breaks.
lang Base64
    # Encodes bytes; fails if the alphabet lacks a position that is needed, or does not make UTF-8.
    func encode_bytes(bytes:[Byte], alphabet=BASE64_STANDARD_ALPHABET -> Base64)
        encoded : @[Byte]
        for value in _regrouped(bytes, from=8, to=6)
            encoded.insert(alphabet[Int(value) + 1] or fail("The alphabet has no byte for the value $(Int(value))."))
        while encoded.length mod 4 != 0
            encoded.insert(_PADDING)
        return Base64.from_text(Text.from_utf8(encoded[]) or fail("With this alphabet the encoding is not UTF-8."))

    # Encodes a text's UTF-8.
    func encode_text(text:Text, alphabet=BASE64_STANDARD_ALPHABET -> Base64)
        return Base64.encode_bytes(text.utf8(), alphabet)

    # The bytes, or `none` if the length is no multiple of 4 or the decoder lacks a byte. White space is not skipped.
    func decode_bytes(b64:Base64, decoder=BASE64_STANDARD_DECODER -> [Byte]?)
        encoded := b64.text.utf8()
        return none if encoded.length mod 4 != 0
        for in 2
            if encoded[-1] == _PADDING
                encoded = encoded.to(-2)
        values := [(decoder[byte] or return none) for byte in encoded]
        return _regrouped(values, from=6, to=8).to(values.length*6/8)

    # The text, or `none` if it cannot be decoded or is not UTF-8.
    func decode_text(b64:Base64 -> Text?)
        return Text.from_utf8(b64.decode_bytes() or return none)

func _decoder(alphabet:[Byte] -> {Byte:Byte})
    return {byte: Byte(position - 1) for position, byte in alphabet}

# The same bits in groups of another size. Zeros fill the last.
func _regrouped(groups:[Byte], from,to:Int32 -> [Byte])
    result : @[Byte]
    bits := Int32(0)
    count := Int32(0)
    for group in groups
        bits = (bits << from) or Int32(group)
        count += from
        while count >= to
            count -= to
            result.insert(Byte(bits >> count, truncate=yes))
            bits and= (Int32(1) << count) - 1
    if count > 0
        result.insert(Byte(bits << (to - count), truncate=yes))
    return result[]
