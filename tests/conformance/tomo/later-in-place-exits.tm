# oracle: spec

grid := @[[1], [2, 3]]

func grow_first(-> Int)
    for &row at i in grid
        row.insert(9)
        return Int(i)
    return 0

func check_first()
    copy := @(grid[1]!)
    copy.insert(7)
    say("$(grid[]) $(copy[])")

say("$(grow_first())")
check_first()
say("$([row.length for &row in grid if row.pop() == 3])")
check_first()
for &row in grid
    for &n at i in row
        defer say("pass $i")
        n[] *= 10
        skip row
for &_ at n in @[yes, no]
    say("$n")
for &x in @[1].to(0)
    x[] = 0
else
    say("$(grid[]) $((+: n[] for &n in @[4, 5])!) $((++: "abc".reversed())!) $((*: Int8(4))!)")
