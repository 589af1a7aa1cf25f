# oracle: spec

func main()
    here := func()
        say("here")
        .
    say("$([./a[1,2], ./b{x,y}, ./c\,d, /*.txt, ~])")
    home := func() ~/x
    say("$(home()) $(here())")
    is := 8
    say("$(is /2) $(1 + is/4)")
    say("$5.abs() $(1.mod(2))")
    places := [
        /
        ..
        /usr
    ]
    say("$places")
