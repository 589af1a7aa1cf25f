# oracle: spec

func first(xs:[Int] -> Int?)
    n := xs[1] or
        return none
    return n

func main()
    assert first([]) == none and first([4]) == 4
    bytes := "a".utf8()
    maybe : [Byte]? = bytes
    assert bytes == maybe and maybe == bytes
    if n : Int8? = 5
        add := func(k:Int8) n + k
        n = 100
        say("$(add(1)) $n")
    root := (4.0).sqrt()
    if root
        root = Num.INF - Num.INF
    say("$root")
