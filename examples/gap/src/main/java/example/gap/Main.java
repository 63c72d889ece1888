package example.gap;

import static dev.phrasebook.math.Maths.integer;
import static example.gap.ScscpClient.procedure;

import dev.phrasebook.math.Members;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Numbers;
import dev.phrasebook.model.Reference;
import example.gap.permgp1.Group;
import example.gap.permgp1.Permgp1;
import example.gap.permut1.Permut1;
import example.gap.permutation1.Permutation1;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;

/** Makes some sample calls to GAP on 127.0.0.1. The argument is the port. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        InetAddress thisMachine = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        InetSocketAddress server = new InetSocketAddress(thisMachine, Integer.parseInt(arguments[0]));
        try (ScscpClient gap = new ScscpClient(server, Duration.ofSeconds(60))) {
            BigInteger mersenne = BigInteger.TWO.pow(67).subtract(BigInteger.ONE);
            System.out.println(
                    "factors of 2^67 - 1: " + integers(gap.compute(procedure("Factors", integer(mersenne)))));
            System.out.println("factors of 360: " + integers(gap.compute(procedure("Factors", integer(360)))));

            // A quarter turn and a reflection generate the symmetries of a square.
            Group square = Permgp1.group(
                    Permutation1.RIGHT_COMPOSE,
                    Permut1.permutation(integer(2), integer(3), integer(4), integer(1)),
                    Permut1.permutation(integer(3), integer(2), integer(1)));
            System.out.println("symmetries of a square: " + gap.compute(procedure("Size", square)));

            Reference kept = gap.keep(procedure("DerivedSubgroup", procedure("SymmetricGroup", integer(5))));
            System.out.println("order of the kept group: " + gap.compute(procedure("Size", kept)));
            System.out.println("points that it moves: " + integers(gap.compute(procedure("MovedPoints", kept))));

            Expr<?> quotient = gap.compute(procedure("Divide", integer(-10), integer(15)));
            System.out.println("-10 / 15: " + Numbers.toFraction(quotient).orElseThrow());
            try {
                gap.compute(procedure("Divide", integer(1), integer(0)));
            } catch (ScscpException error) {
                System.out.println(
                        "1 / 0: " + String.valueOf(error.getMessage()).replaceFirst(".* reports : ", ""));
            }

            // GAP has closed the connection, but it still has the group.
            if (gap.retrieve(kept) instanceof Group group) {
                System.out.println(
                        "generators of the kept group: " + group.generators().size());
            }
            gap.forget(kept);
        }
    }

    /** GAP sends a list as a list, a set, the empty set, an interval or a matrix, whichever fits. */
    private static List<BigInteger> integers(Expr<?> list) {
        return Members.of(list).orElseThrow().stream()
                .map(member -> Numbers.toBigInteger(member).orElseThrow())
                .toList();
    }
}
