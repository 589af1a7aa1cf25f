# A graph as a forest of parents: union and find, with path halving.

struct Forest(parents,sizes:@[Int])
    func root(forest:Forest, node:Int -> Int)
        while forest.parents[node]! != node
            forest.parents[node] = forest.parents[forest.parents[node]!]!
            node = forest.parents[node]!
        return node

    func join(forest:Forest, a,b:Int -> Bool)
        a, b = forest.root(a), forest.root(b)
        return no if a == b
        if forest.sizes[a]! < forest.sizes[b]!
            a, b = b, a
        forest.parents[b] = a
        forest.sizes[a] = forest.sizes[a]! + forest.sizes[b]!
        return yes

func main()
    nodes := 20_000
    seed := 1
    total := 0
    for round in 500
        forest := Forest(@[i for i in nodes], @[1 for _ in nodes])
        parts := nodes
        for _ in 30_000
            seed = seed * 48271 mod 2147483647
            if forest.join(seed mod1 nodes, seed / nodes mod1 nodes)
                parts -= 1
        total += parts
    say("$total")
