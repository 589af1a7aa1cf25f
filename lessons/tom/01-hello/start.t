int width = 12, height = 5;
[[out print "Hello, TOM!"] nl];
