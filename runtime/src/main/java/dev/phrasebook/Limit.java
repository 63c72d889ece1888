package dev.phrasebook;

/** A bound on what is read, written and evaluated, so that any input ends soon. See {@link Phrasebook.Builder#limit}. */
public enum Limit {
    /** How deep compound objects may be nested. */
    DEPTH(10_000, "--max-depth"),
    /** How many nodes one formula may have, with references expanded. */
    NODES(10_000_000, "--max-nodes"),
    /** How many characters the entities that one document declares may expand to. */
    ENTITY_EXPANSION(10_000_000, "--max-entity-expansion"),
    /** How many characters or bytes one number, name or string may have. */
    TOKEN_LENGTH(10_000_000, "--max-token-length"),
    /** How many steps patterns and rules may take on one formula, and how many terms the sums and products of one evaluation may have in all. */
    STEPS(10_000_000, "--max-steps");

    private final int standard;
    private final String flag;

    Limit(int standard, String flag) {
        this.standard = standard;
        this.flag = flag;
    }

    /** The value that holds unless it is changed. */
    public int standard() {
        return standard;
    }

    /** The option that changes it on the command line. */
    public String flag() {
        return flag;
    }
}
