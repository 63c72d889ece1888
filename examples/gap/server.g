# Offers a few of GAP's functions over SCSCP, to this machine alone. Add your own below: each must return a value.
LoadPackage("scscp");

# Remove the package's own procedures for tracing, which let any caller write a file.
for name in ["SCSCPStartTracing", "SCSCPStopTracing"] do
    Unbind(OMsymRecord.scscp_transient_1.(name));
    Unbind(SCSCPtransientCDs.scscp_transient_1.(name));
od;

InstallSCSCPprocedure("Factors", Factors, "The prime factors of an integer", 1, 1);
InstallSCSCPprocedure("Size", Size, "The order of a group", 1, 1);
InstallSCSCPprocedure("SymmetricGroup", SymmetricGroup, "All permutations of 1 to n", 1, 1);
InstallSCSCPprocedure("DerivedSubgroup", DerivedSubgroup, "The subgroup that the commutators generate", 1, 1);
InstallSCSCPprocedure("MovedPoints", MovedPoints, "The points that a permutation or a group moves", 1, 1);
InstallSCSCPprocedure("Divide", \/, "The exact quotient of two numbers", 2, 2);

# Try each port until one is free. The server then runs until it is killed.
for port in [26133 .. 26232] do
    RunSCSCPserver("127.0.0.1", port);
od;
QuitGap(1);
