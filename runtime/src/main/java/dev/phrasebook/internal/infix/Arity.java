package dev.phrasebook.internal.infix;

import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;

/** The least and the greatest number of arguments that a function takes. */
record Arity(int least, int most) {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    /**
     * Returns the arity in the symbol's signature. Without an operator's signature any count is accepted, except for
     * SBML's {@code delay} and {@code rateOf}.
     */
    static Arity of(Symbol<?> symbol) {
        Signature signature = symbol.declaration().map(Declaration::signature).orElse(null);
        if (signature != null && signature.shape() == Signature.Shape.OPERATOR) {
            return new Arity(
                    signature.leastArguments(),
                    signature.repeatedParameter() < 0 ? signature.leastArguments() : UNBOUNDED);
        }
        int exactly = symbol.equals(SbmlSymbols.DELAY) ? 2 : symbol.equals(SbmlSymbols.RATE_OF) ? 1 : 0;
        return new Arity(exactly, exactly == 0 ? UNBOUNDED : exactly);
    }

    boolean accepts(int count) {
        return count >= least && count <= most;
    }

    /** Returns the error for a call with this many arguments, such as "root takes 1 or 2 arguments, not 0". */
    Fault wrongCount(String name, int count) {
        String range = most == least
                ? "" + least
                : most == UNBOUNDED ? "at least " + least : least + (most == least + 1 ? " or " : " to ") + most;
        boolean one = (most == UNBOUNDED ? least : most) == 1;
        return new Fault(name + " takes " + range + (one ? " argument" : " arguments") + ", not " + count);
    }
}
