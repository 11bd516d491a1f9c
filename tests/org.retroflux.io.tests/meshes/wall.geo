// Two layers side by side, 30 mm by 20 mm; the second runs clockwise and has a number but no name.
Point(1) = {0, 0, 0, 9}; Point(2) = {10, 0, 0, 9}; Point(3) = {30, 0, 0, 9};
Point(4) = {30, 20, 0, 9}; Point(5) = {10, 20, 0, 9}; Point(6) = {0, 20, 0, 9};
For i In {1:6}
  Line(i) = {i, i % 6 + 1};
EndFor
Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1};
Curve Loop(2) = {7, -4, -3, -2}; Plane Surface(2) = {2};
Recombine Surface{2};
Physical Surface("everything", 1) = {1, 2};
Physical Surface("hard coat", 2) = {1};
Physical Surface(7) = {2};
Physical Curve("hot", 3) = {-6};
Physical Curve(4) = {3};
Physical Curve("ends", 5) = {3, 6};
Physical Point("corner", 6) = {1};
