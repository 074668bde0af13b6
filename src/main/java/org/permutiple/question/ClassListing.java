package org.permutiple.question;

import java.util.List;

/**
 * The classes of one case of a question.
 *
 * @param subject the base, multipliers and length it is about
 * @param method how they were found
 * @param classes the non-empty classes, by multiplier and then by β, or by least member where the
 *     digits are not given
 * @param empty the empty candidates; they are found as they are read
 */
public record ClassListing(
    Case subject, Method method, List<ClassTable> classes, Iterable<ClassTable> empty) {}
