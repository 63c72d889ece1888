package dev.phrasebook.benchmarks;

/** Prints one line, as the baseline for start-up time. */
public final class Hello {
    private Hello() {}

    public static void main(String[] arguments) {
        System.out.println("hello");
    }
}
