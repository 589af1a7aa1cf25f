int age;
for (age = 5; age < 80; age += 20)
{
    String ticket = if (age < 12) "child" else if (age >= 65) "senior" else "adult";
    int discount = if (age < 12 || age >= 65) 5;
    [[out print (age, ": ", ticket, ", pays ", 12 - discount)] nl];
}
