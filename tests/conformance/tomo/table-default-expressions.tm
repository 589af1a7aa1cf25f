# oracle: spec

struct Tally(hits=0, last="")

func note(n:Int -> Int)
    say("evaluated $n")
    return n

func scores(start:Int -> Int)
    t := @{"a": 1; default=start * 2}
    read := func(key:Text) t[key]
    t["b"] += 1
    return read("b") + read("z")

func main()
    >> scores(10)
    groups : @{Text:@[Int]=@[]}
    groups.get_or_set("odd").insert(1)
    groups.get_or_set("odd").insert(3)
    groups.get_or_set("even").insert(2)
    groups["lost"].insert(0)
    >> groups
    tallies : @{Text:Tally=Tally()}
    tallies["x"].hits += 2
    tallies["x"].last = "now"
    >> tallies
    plain := @{1: 1}
    >> plain.get_or_set(default=note(5), key=1)
    >> plain.get_or_set(default=note(6), key=2)
    >> plain[note(3)] = 4
    counts := @{0: 0; default=0}
    >> counts[note(7)] += 1
    xs := @[1, 2]
    >> xs[1], xs[2] = 5, 6
    >> {; fallback=plain}[2]
