# oracle: spec

func here(-> Path)
    say("here")
    .

func main()
    say("$([./a[1,2], ./b{x;y}, ./c\,d, /*.txt, ~])")
    home := func() ~/x
    say("$(home()) $(here())")
    when /opt is /etc then say("etc")
    is /opt then say("opt")
    is := 8
    say("$(is /2) $(1 + is/4)")
    say("$5.abs() $(1.mod(2))")
    places := [
        /
        ..
        /usr
    ]
    say("$places")
