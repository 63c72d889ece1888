package dev.phrasebook.benchmarks;

/** The baseline for starting up. */
public final class Hello {
    private Hello() {}

    public static void main(String[] arguments) {
        System.out.println("hello");
    }
}
