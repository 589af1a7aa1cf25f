# oracle: spec

enum Step(Item(n:Int), Done)
struct Words(default,inline:Int, secret=3)

func convert(n:Int -> Int) return n + 1

func next(left:@Int -> Step)
    left[] -= 1
    return Done if left[] < 0
    return Item(left[])

func main()
    is := 1
    repeat := 2
    fallback := is + repeat
    repeat += convert(fallback)
    is = repeat
    say("$is $(repeat) $([repeat, is]) $(Words(1, inline=2)) $("ab".repeat(2))")
    left := @2
    repeat when next(left) is Item(x)
        say("item $x")
    else stop
    maybe : Int? = 4
    say("$(maybe!==4) $(maybe!=4) $(maybe! - 1) $(0xfF + 0o17 + 0b1_1) $(1e+2) $(50%) $(-2^2)")
    x : = 7
    when x is -7 say("minus")
    is 7 say("plus")
    _ := [(if n > 1 then n else 0) for n in 2]
    size := when x
    is 1, 2 then "small"
    else "large"
    say(size)
