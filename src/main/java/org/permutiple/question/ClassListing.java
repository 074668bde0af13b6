package org.permutiple.question;

import java.util.List;

/**
 * The classes of one case of a question.
 *
 * @param subject the base, multipliers and length it is about
 * @param engine the engine that found them
 * @param complete false if that engine may have missed some
 * @param classes the non-empty classes, by multiplier and then by β, or by least member where the
 *     digits are not given
 * @param empty the empty candidates, if they were asked for; they are found as they are read
 */
public record ClassListing(
    Case subject, String engine, boolean complete, List<ClassTable> classes, Iterable<ClassTable> empty) {}
