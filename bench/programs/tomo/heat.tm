# A stencil over a flat list of `Num`: heat spreading through a plate.

func spread(from,to:@[Num], side:Int)
    for y in (2).to(side - 1)
        for x in (2).to(side - 1)
            at := (y - 1) * side + x
            around := from[at - 1]! + from[at + 1]! + from[at - side]! + from[at + side]!
            to[at] = from[at]! * 0.2 + around * 0.2

func main()
    side := 200
    a := @[Num(i * i mod 101) for i in side * side]
    b := @[heat for heat in a]
    for _ in 4000
        spread(a, b, side)
        spread(b, a, side)
    say("$(Int((+: a)!, truncate=yes))")
