# oracle: spec

struct Board(rows:[[Int]])

func keep(list:[Int], kept:@[[Int]] -> Int)
    kept.insert(list)
    return 7

func main()
    numbers := @[1, 2]
    kept : @[[Int]]
    for &n at i in numbers
        before := numbers[]
        n[] *= 10
        numbers[i] = numbers[i]! + 1
        say("$before $(n[])")
        n[] = keep(numbers[], kept)
    say("$(numbers[]) $(kept[])")

    for &n in numbers
        for other in numbers
            n[] += other
    say("$(numbers[])")

    for &n in numbers
        alias := n
        first := numbers[1]!
        alias[] = 0
        say("$first $(numbers[1]!)")
        stop

    board := Board([[1], [2]])
    for &row at i in &board.rows
        row.insert(3)
        copy := board
        row.insert(4)
        item := @(board.rows[i]!)
        item.insert(5)
        row[1] = 0
        say("$(copy.rows) $(item[])")
        stop if i == 2
    last := @(board.rows[2]!)
    last.clear()
    say("$(board.rows)")
    say("$([n[] + Int(i) for &n at i in numbers if i > 1]) $([x or skip for x at i in [numbers[9], numbers[1]]])")
