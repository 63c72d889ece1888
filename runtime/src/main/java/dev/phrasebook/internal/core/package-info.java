/** What readers and writers implement, and what they are given: limits, options, and where to record positions and ids. */
package dev.phrasebook.internal.core;
