package dev.phrasebook.benchmarks;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Names the benchmark of the same class that a time is divided by. On a class, it holds for the methods that name none. */
@Retention(RetentionPolicy.RUNTIME)
@interface Against {
    String value();
}
