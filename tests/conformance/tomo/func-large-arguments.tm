# oracle: spec

struct Big(a,b,c:Int)

cell := @Big(1, 2, 3)

func bump(-> Int)
    cell.c += 10
    return 0

func last(big:Big, ignored=0 -> Int)
    _ := bump()
    return big.c

func remembered(big:Big -> Int; cached)
    return last(big)

func main(big=Big(4, 5, 6))
    as_value := last
    say("$(last(cell[])) $(last(cell[], bump())) $(as_value(cell[])) $(remembered(cell[])) $big")
