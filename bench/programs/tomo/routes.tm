# A heap of structs, closures as iterators and optionals: Dijkstra's shortest paths over a grid.

SIDE := 400

struct Visit(cost,cell:Int)

func neighbours(cell:Int -> func(->Int?))
    direction := 0
    return func(->Int?)
        while direction < 4
            direction += 1
            return cell - 1 if direction == 1 and cell mod1 SIDE > 1
            return cell + 1 if direction == 2 and cell mod1 SIDE < SIDE
            return cell - SIDE if direction == 3 and cell > SIDE
            return cell + SIDE if direction == 4 and cell + SIDE <= SIDE * SIDE
        return none

func cheapest(tolls:[Int], start:Int -> [Int])
    best := @[1_000_000_000 for _ in tolls]
    best[start] = 0
    frontier := @[Visit(0, start)]
    repeat
        visit := frontier.heap_pop() or stop
        for next in neighbours(visit.cell)
            cost := visit.cost + tolls[next]!
            if cost < best[next]!
                best[next] = cost
                frontier.heap_push(Visit(cost, next))
    return best[]

func main()
    tolls := [(cell * cell + cell / 7) mod 1009 mod1 9 for cell in SIDE * SIDE]
    for trip in 12
        costs := cheapest(tolls, trip * 13_007)
        say("$((_max_: costs)!) $((+: costs)!)")
