# oracle: spec

enum Light(Red, Green)
    func other(l:Light -> Light)
        return (if l == Red then Green else Red)

func after_red(-> Light)
    return Red.other()

func nth(n:Int -> Light)
    return [Red, Green][n]!

func rate(n:Int -> Num)
    return (if n > 1 then 1 else 2.5)

func positive(n:Int8 -> Int8)
    return (if n > 0 then n else 0)

func main()
    say("$(after_red()) $(nth(1))")
    say("$(rate(2)) $(rate(0)) $(positive(-3)) $(positive(3))")
