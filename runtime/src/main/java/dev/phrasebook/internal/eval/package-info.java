/**
 * Evaluates and compiles single formulas. Read {@link dev.phrasebook.internal.eval.Evaluation} first.
 *
 * <p>A {@code Translation} walks a formula, inlines every call, and looks up each symbol in {@code Meanings}. It writes
 * the operations to an {@code Output}. For one formula that is a {@code ProgramBuilder}, which makes a {@code Program}:
 * a flat list of instructions (steps) on registers. The program is then interpreted, or compiled to JVM bytecode by
 * {@code ProgramCompiler}. A long program is compiled in pieces called segments.
 */
package dev.phrasebook.internal.eval;
