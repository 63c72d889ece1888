package dev.phrasebook;

/**
 * A limit on the size of formulas or on the work done for them, which keeps hostile input from using up time or memory.
 * Exceeding one throws {@link LimitException}.
 *
 * @see Phrasebook.Builder#limit
 */
public enum Limit {
    /** How deeply a formula may be nested. The default is 10,000 levels. */
    DEPTH(10_000, "--max-depth"),
    /** How many nodes one formula may have, counting a shared term each time it is used. The default is ten million. */
    NODES(10_000_000, "--max-nodes"),
    /** How many characters the XML entities that one document declares may expand to. The default is ten million. */
    ENTITY_EXPANSION(10_000_000, "--max-entity-expansion"),
    /** How many characters or bytes one number, name or string may have. The default is ten million. */
    TOKEN_LENGTH(10_000_000, "--max-token-length"),
    /**
     * How many steps patterns and rules may take on one formula. For an evaluator, it is how many terms all the sums
     * and products of one evaluation may have together; in a compiled system, it applies to each outermost sum or
     * product separately. The default is ten million.
     */
    STEPS(10_000_000, "--max-steps");

    private final int standard;
    private final String flag;

    Limit(int standard, String flag) {
        this.standard = standard;
        this.flag = flag;
    }

    /** The default value of this limit. */
    public int standard() {
        return standard;
    }

    /** The command-line option that changes this limit, such as {@code --max-depth}. */
    public String flag() {
        return flag;
    }
}
