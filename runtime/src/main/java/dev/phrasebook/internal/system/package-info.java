/**
 * Systems of named equations. They are translated into one graph of values, which can be differentiated, and the graph is written as a
 * program for {@code eval} to compile.
 */
package dev.phrasebook.internal.system;
