# oracle: spec
# expect: runtime-error

name : Text? = "a"

func forget() name = none

func main()
    if name
        say(name)
        forget()
        say(name) # <- error
