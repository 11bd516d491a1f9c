// A rod of radius 1 and length 1: tetrahedra, or with layers = 1 hexahedra, or with layers = 2 prisms.
DefineConstant[layers = 0];
SetFactory("OpenCASCADE");
Disk(1) = {0, 0, 0, 1};
Mesh.MeshSizeMin = 0.8; Mesh.MeshSizeMax = 0.8;
If (layers == 0)
  Extrude {0, 0, 1} { Surface{1}; }
Else
  Mesh.RecombineAll = layers == 1;
  Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; }
EndIf
Physical Volume("rod") = {1};
Physical Surface("side") = {2};
