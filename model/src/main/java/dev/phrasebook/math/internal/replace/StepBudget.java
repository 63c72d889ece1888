package dev.phrasebook.math.internal.replace;

/** Counts the work of matching and repeating on one formula, and stops it at a limit. */
public final class StepBudget {
    /** The same as the runtime's standard limit on steps. */
    public static final long STANDARD = 10_000_000;

    /** The work went past the limit. */
    @SuppressWarnings("serial")
    public static final class Exhausted extends IllegalArgumentException {

        private Exhausted(String work, long limit) {
            super(work + " goes past the limit of " + limit + " steps");
        }
    }

    private final long limit;
    private long left;
    private String work = "matching the pattern";

    public StepBudget(long limit) {
        this.limit = limit;
        this.left = limit;
    }

    /** Names the work for the message of {@link Exhausted}, which is at first "matching the pattern". */
    public void setWork(String work) {
        this.work = work;
    }

    /** Takes steps from the budget, or throws {@link Exhausted}. */
    public void spend(long steps) {
        if (steps > left) {
            throw new Exhausted(work, limit);
        }
        left -= steps;
    }
}
