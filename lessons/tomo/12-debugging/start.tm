struct Account(owner:Text, balance:Int)
    func deposit(account:&Account, amount:Int)
        account.balance += amount

func transfer(bank:@{Text:Account}, from,to:Text, amount:Int)
    payer := bank[from]!
    payee := bank[to]!
    payer.deposit(-amount)
    payee.deposit(amount)
    bank[from] = payer
    bank[to] = payee

func main()
    bank := @{name: Account(name, 100) for name in ["Ada", "Bo", "Cy"]}
    names := bank.keys
    for day in 8
        from := names[day mod1 3]!
        to := names[(day * day + 1) mod1 3]!
        transfer(bank, from, to, day * 5)

    for name, account in bank
        say("$name has $(account.balance)")
    total := (+: account.balance for account in bank.values) or 0
    say("The bank holds $total")
