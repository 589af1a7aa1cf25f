int days = 365;
long milliseconds = days * 24 * 60 * 60 * 1000;
[[out print ("A year in milliseconds: ", milliseconds)] nl];

int slices = 7, people = 2;
double fair-share = double (slices / people);
[[out print ("Slices each: ", fair-share)] nl];
