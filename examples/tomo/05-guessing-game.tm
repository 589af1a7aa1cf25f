# Reading input: a guessing game
func main(secret=37)
    say("I am thinking of a number from 1 to 100.")
    tries := 0
    repeat
        # ask gives none at the end of input; `or` decides what happens then.
        answer := ask("Your guess? ", bold=no) or stop

        if guess := Int.parse(answer.trim())
            tries += 1
            if guess < secret
                say("$guess is too low.")
            else if guess > secret
                say("$guess is too high.")
            else
                say("$guess it is! Guesses: $tries")
                return
        else
            say("$(answer.quoted()) is not a number.")

    say("It was $secret.")
