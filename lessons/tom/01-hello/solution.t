int width = 12, height = 5;
[[out print "Hello, TOM!"] nl];
[[out print (width, " by ", height, " makes ", width * height)] nl];
