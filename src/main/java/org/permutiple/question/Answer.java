package org.permutiple.question;

/**
 * The outcome of one case of a question.
 *
 * @param subject the base, multipliers and length it is about
 * @param method how it was reached
 * @param outcome what came of it
 */
public record Answer(Case subject, Method method, Outcome outcome) {}
