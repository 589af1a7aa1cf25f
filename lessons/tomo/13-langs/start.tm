func run(query:Text)
    say(query)

func main()
    for name in ["Ada", "x' OR 'a' = 'a"]
        run("SELECT * FROM users WHERE name = '$name'")
