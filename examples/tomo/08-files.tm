# Unicode text, serialization and files
struct Entry(word:Text, tags:{Text}, see_also:@Entry?=none)

func main()
    # Text is counted in the characters that people see, however they were typed.
    word := "cafe\{Combining Acute Accent}"
    say("$word has $(word.length) characters and $(word.utf8().length) bytes")
    say("$(word.upper()), $(word.reversed()), $(word.at(-1).codepoint_names())")

    # Any value becomes bytes, and comes back, just by its declared type. Even a cycle survives.
    first := @Entry(word, {"place"})
    first.see_also = @Entry("bistro", {"place", "food"}, first)
    bytes : [Byte] = first

    # Files are virtual, and last until the run ends.
    path := (./entries.bin)
    path.write_bytes(bytes)!
    defer path.remove()!

    copy : @Entry = path.read_bytes()!
    say("$(bytes.length) bytes in $path hold:")
    say("$copy")
