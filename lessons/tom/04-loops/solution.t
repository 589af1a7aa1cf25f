int n, d;
for (n = 89; n <= 97; n += 2)
{
    int factor = for (d = 2; d < n; d++) if (n % d == 0) break d;
    if (factor == 0)
        [[out print (n, " is prime")] nl];
    else
        [[out print (n, " = ", factor, " * ", n / factor)] nl];
}
