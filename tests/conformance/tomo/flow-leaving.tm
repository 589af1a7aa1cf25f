# oracle: spec

func find(xs:[Int] -> Int)
    for x in xs
        defer say("checked $x")
        >> if x > 1 then return x
    return 0

func main()
    >> find([1, 2])
    >> "back at the margin"
    for row in 2
        defer say("row $row done")
        for cell in (row * 10 + n for n in 9)
            defer say("cell $cell done")
            skip if cell == 11
            skip row if cell == 12
            stop for
    for x in (n for n in 3 if n > 5) do say("$x")
    else say("nothing produced")
    for n in 2
        for m in 0 do pass
        else stop
        say("not reached")
    value := do
        defer say("after the value")
        say("before the value")
        4
    >> value
    >> [n for n in Byte(253).to(255)]
    >> [n for n in (3).to(1)]
    >> [n for n in (1).to(6, step=2)]
    >> [n for n in (1).to(6, -1)]
    >> [n for n in Int64.max.to(Int64.max - 1)]
    >> [n for n in (2^63 - 1).to(2^63)]
    for n in (1).to(2)
        n += 5
        say("$n")
    sign := func(n:Int)
        if n < 0 then return "minus"
        else return "plus"
    >> sign(1)
    >> (+: [Num.INF, -Num.INF, 1.0])
    >> (_min_: [2, none, 1])
    >> (or: [none, 2, 3])
    >> (++: [(./a), (./b)])
    >> (mod: [17, 10, 4])
    >> (_max_[1]: [[1, 5], [2], [2, 0]])
