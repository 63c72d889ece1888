package dev.phrasebook.math.internal.replace;

/** Limits the number of steps that pattern matching and repeated rewriting may take on one formula. */
public final class StepBudget {
    /** The default limit, which equals the runtime's standard limit on steps. */
    public static final long STANDARD = 10_000_000;

    /** Thrown when the work exceeds the limit. */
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

    /** Sets what the message of {@link Exhausted} calls the work. The default is "matching the pattern". */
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
