package dev.phrasebook.benchmarks;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Names the baseline: the benchmark in the same class by whose time {@link Ratios} divides this one's. On a class, it
 * is the default for the methods.
 */
@Retention(RetentionPolicy.RUNTIME)
@interface Against {
    String value();
}
