// Preconditions and postconditions
implementation class Account: State end;

implementation instance Account
{
    public int balance;
}

void deposit int amount
    pre amount > 0
    post balance == old balance + amount
{
    balance += amount;
}

void withdraw int amount
    pre amount > 0 && amount <= balance
    post balance == old balance - amount
{
    balance -= amount;
}

end;

// An override inherits the contract, so this one is caught keeping a fee.
implementation class GreedyAccount: Account end;

implementation instance GreedyAccount
redefine void deposit int amount { balance += amount - 1; }
end;

implementation class Bank: stdio

void open Account account with int first thenTake int second
{
    boolean broken = catch (account)
        bind ((condition-condition, { [account throw TRUE]; nil }))
        {
            [account deposit first];
            [account withdraw second];
            FALSE
        };
    [[out print (account, broken ? " broke its contract" : " is fine", ", holding ",
        [account balance])] nl];
}

int main Array arguments
{
    [self open [Account new] with 100 thenTake 30];
    [self open [Account new] with 100 thenTake 130];
    [self open [GreedyAccount new] with 100 thenTake 30];
}

end;
