lang Sql
    convert(text:Text -> Sql)
        return Sql.from_text("'" ++ text.replace("'", "''") ++ "'")

func run(query:Sql)
    say(query.text)

func main()
    for name in ["Ada", "x' OR 'a' = 'a"]
        run($Sql"SELECT * FROM users WHERE name = $name")
