// A script: everything is an expression

// A file that does not start with `implementation` runs from top to bottom.
int i, a = 0, b = 1;

// Tuples are assigned all at once, and print shows their elements in turn.
for (i = 0; i < 10; i++)
{
    [out print (a, " ")];
    (a, b) = (b, a + b);
}
[out nl];

// An `if` has the value of its branch, and a loop that of its last pass or of its `break`.
String parity = if (a % 2 == 0) "even" else "odd";
int factor = for (i = 2; i <= a; i++) if (a % i == 0) break i;
[[out print (a, " is ", parity, ", and its least factor is ", factor)] nl];

// The last value is shown with its type.
(a, double (b) / a, a < b -> factor > 1, parity)
