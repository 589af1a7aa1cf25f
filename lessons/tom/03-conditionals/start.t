int age;
for (age = 5; age < 80; age += 20)
{
    String ticket = "adult";
    int discount = 0;
    [[out print (age, ": ", ticket, ", pays ", 12 - discount)] nl];
}
