implementation class Account: State end;

implementation instance Account
{
    public int balance;
}

void change int amount
    pre balance + amount >= 0
{
    balance += amount;
}

end;

implementation class Bank: stdio
{
    MutableDictionary accounts;
}

Account (account) accountOf String name
{
    account = accounts[name];
    if (!account)
    {
        account = [Account new];
        accounts[name] = account;
    }
}

boolean attempt int amount on Account account
{
    = catch (self)
        bind ((condition-condition, { [self throw FALSE]; nil }))
        {
            [account change amount];
            TRUE
        };
}

int main Array arguments
{
    accounts = [MutableDictionary new];
    String line;
    while ((line = [in readLine]) != nil)
    {
        Array words = [line componentsSeparatedBy ' '];
        String name = words[0], amount = words[1];
        Account account = [self accountOf name];
        if ([self attempt [amount intValue] on account])
            [[out print (name, " has ", [account balance])] nl];
        else
            [[out print ("refused: ", line)] nl];
    }
}

end;
