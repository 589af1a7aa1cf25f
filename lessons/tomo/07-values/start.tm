func main()
    basket : @[Text] = @[]
    history : @[@[Text]] = @[]

    for item in ["tea", "milk", "cake"]
        basket.insert(item)
        history.insert(basket)

    for step, items in history
        say("$step: $(", ".join(items))")
