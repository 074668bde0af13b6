package org.permutiple.question;

/**
 * The outcome of one case of a question.
 *
 * @param subject the base, multipliers and length it is about
 * @param engine the engine that gave it; several are joined by {@code +}
 * @param outcome what came of it
 */
public record Answer(Case subject, String engine, Outcome outcome) {}
