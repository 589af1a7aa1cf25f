int n, d;
for (n = 89; n <= 97; n += 2)
{
    int factor = 0;
    if (factor == 0)
        [[out print (n, " is prime")] nl];
    else
        [[out print (n, " = ", factor, " * ", n / factor)] nl];
}
