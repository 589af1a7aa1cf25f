# oracle: spec

func apply(f:func(n:Int -> Int), to:Int -> Int)
    return f(to)

func main()
    >> apply(func(n:Int) n + 1, 4)
    doubled := apply(func(n:Int)
        a := n
        b := 0
        a, b = b, a
        return b * 2
    , 4)
    >> doubled
    tripled := apply(
        func(n:Int)
            return n * 3
        5,
    )
    >> tripled
    sizes := [
        (
            when n is 0 then "none"
            else "some"
        ) for n in [0, 3]
    ]
    >> sizes
    >> [x or skip for x in [1, none, 3]]
    >> [x or stop for x in [1, none, 3]]
    actions := {"a": func() 1; default=func() 2}
    >> actions["a"]() + actions["b"]()
    total := 1 +
        2 *
        3
    >> total
    if total > 1 and
        total < 9
            say("the block is deeper than the line where its header ends")
    if total > 1
    else
        say("not printed")
    if yes then if no then say("inner") else say("inner else")
    for n in 2 do if n == 2 say("two"); say("still inside")
