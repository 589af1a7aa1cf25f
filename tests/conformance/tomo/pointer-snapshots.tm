# oracle: spec

struct Shelf(books:[Text], spare:[Text]?=none)
    func add(s:&Shelf, title:Text)
        (&s.books).insert(title)

log : [Int]

func grow(xs:@[Int] -> [Int])
    xs.insert(xs.length)
    return xs

func main()
    xs := @[1]
    >> xs[] == grow(xs)
    held := [xs[], grow(xs), xs[]]
    xs[1] = 9
    >> held
    shelf := Shelf(["a"])
    shelf.add("b")
    copy := shelf
    reader := func() shelf.books
    shelf.add("c")
    say("$(copy.books) $(reader()) $(shelf.books)")
    spare : [Int]? = [1]
    if spare
        (&spare).insert(2)
        before := spare
        (&spare).insert(3)
        >> before
    >> spare
    (&log).insert(1)
    old := log
    (&log).insert(2)
    say("$old $log")
    table := @{1: 1}
    for k, v in table
        table[k + 1] = v
        table.remove(k)
    >> table
    for i, x in xs
        xs[-i] = x
    >> xs
    for x in xs
        _ := grow(xs)
    >> xs.length
    cells := [(do n := i; &n)[] for i in 2]
    >> cells
    by_key := @{"a": [1]}
    items := by_key.get_or_set("b", [2])
    (&items).insert(3)
    >> by_key
    >> xs.sorted(func(a,b:&Int) xs.clear(); a[] <> b[]).length
